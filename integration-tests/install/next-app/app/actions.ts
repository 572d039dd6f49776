"use server"

import {
  attempt,
  type CartPreview,
  type Outcome,
  type RedeemBody,
} from "medusa-plugin-loyalty/client"
import { revalidatePath } from "next/cache"
import { loyalty } from "./medusa"

type Previewed = Promise<Outcome<{ preview: CartPreview }>>

export async function previewPoints(cartId: string, body: RedeemBody): Previewed {
  return attempt(loyalty.previewCart(cartId, body))
}

export async function applyPoints(cartId: string, body: RedeemBody): Previewed {
  const outcome = await attempt(loyalty.applyToCart(cartId, body))
  revalidatePath("/")
  return outcome
}
