"use server"

import { completeCart, type Refusal } from "medusa-plugin-loyalty-storefront/client"
import { revalidatePath } from "next/cache"
import { redirect } from "next/navigation"
import { authHeaders, sdk } from "../../lib/medusa"

export async function payByInvoice(cartId: string): Promise<void> {
  const headers = await authHeaders()
  const { cart } = await sdk.store.cart.retrieve(cartId, {}, headers)
  const provider = { provider_id: "pp_system_default" }
  await sdk.store.payment.initiatePaymentSession(cart, provider, {}, headers)
  revalidatePath("/", "layout")
  redirect(`/checkout?cart=${cartId}&step=review`)
}

export async function placeOrder(cartId: string): Promise<{ refusal: Refusal } | undefined> {
  const answer = await completeCart(sdk, cartId, await authHeaders())
  revalidatePath("/", "layout")
  if ("refusal" in answer) return answer
  if (answer.type === "order") redirect(`/order/${answer.order.id}`)
}
