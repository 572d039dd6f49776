import type { MedusaContainer } from "@medusajs/framework/types"
import type { PricingRequest } from "../../core/pricing/types"
import type { Wallet } from "../../core/rewards/wallet"
import type { CartEntry } from "../../modules/loyalty/cart-requests"
import { loadProgram } from "../program/load-program"
import { loadWallet, type Venue } from "../rewards/load-wallet"
import { loyaltyOf } from "../shared/services"
import type { CartRow } from "./read-cart"

export interface CartPricingRequest extends PricingRequest {
  entries: readonly CartEntry[]
  wallet: Wallet
}

/** Gathers what it takes to price some entries on a customer's cart. */
export async function pricingRequest(
  container: MedusaContainer,
  cart: CartRow,
  customerId: string,
  asked: Pick<CartPricingRequest, "entries" | "mode">
): Promise<CartPricingRequest> {
  const [program, balance, wallet] = await Promise.all([
    loadProgram(container),
    loyaltyOf(container).accounts.spendable(customerId, cart.id, new Date()),
    loadWallet(container, asked.entries, venueOf(cart, customerId)),
  ])
  return { ...asked, program, balance, wallet }
}

export function venueOf(cart: CartRow, customerId: string): Venue {
  return {
    customer_id: customerId,
    cart_id: cart.id,
    sales_channel_id: cart.sales_channel_id ?? null,
    product_ids: cart.items.map((item) => item.product_id),
  }
}
