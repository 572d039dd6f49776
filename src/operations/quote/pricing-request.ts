import type { MedusaContainer } from "@medusajs/framework/types"
import type { Decimal } from "../../core/decimal"
import type { PricingRequest } from "../../core/pricing/types"
import type { Wallet } from "../../core/pricing/wallet"
import type { LineRules } from "../../core/product-rules"
import { giftCardFunds } from "../../medusa/cart/gift-cards"
import type { CartRow } from "../../medusa/cart/read-cart"
import { loyaltyOf } from "../../medusa/services"
import type { CartEntry } from "../../modules/loyalty/cart-requests"
import { rulesForCart } from "../earning/line-rules"
import { loadProgramFor } from "../members/membership"
import { loadWallet, salesContextOf } from "../rewards/load-wallet"

export interface CartPricingRequest extends PricingRequest {
  entries: readonly CartEntry[]
  rules: LineRules
  wallet: Wallet
  /** Null if the cart has no gift card. */
  gift_card_funds: Decimal | null
}

/** Gathers what it takes to price some entries on a customer's cart. */
export async function pricingRequest(
  container: MedusaContainer,
  cart: CartRow,
  customerId: string,
  asked: Pick<CartPricingRequest, "entries" | "mode">
): Promise<CartPricingRequest> {
  const [program, balance, wallet, gift_card_funds] = await Promise.all([
    loadProgramFor(container, { ...cart, customer_id: customerId }),
    loyaltyOf(container).accounts.spendable(customerId, cart.id, new Date()),
    loadWallet(container, asked.entries, salesContextOf(cart, customerId)),
    giftCardFunds(container, cart.id),
  ])
  const rules = await rulesForCart(container, program, cart, customerId)
  return { ...asked, program, rules, balance, wallet, gift_card_funds }
}
