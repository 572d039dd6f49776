import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { type Decimal, sum } from "../../core/decimal"
import { exact } from "../amounts"
import { graph } from "../services"

// What the plugin knows of @medusajs/loyalty-plugin, which sells gift cards.
const STORE_CREDIT_MODULE = "store_credit"

interface StoreCreditModule {
  retrieveAccountStats(input: { account_id: string }): Promise<{ balance: BigNumberInput }>
}

export function hasGiftCardPlugin(container: MedusaContainer): boolean {
  return container.resolve(STORE_CREDIT_MODULE, { allowUnregistered: true }) !== undefined
}

/** A gift card's credit line follows the cart's total, up to the card's balance. */
export function isGiftCard(line: { reference?: string | null }): boolean {
  return line.reference === "gift-card"
}

/** What the cart's gift cards can pay. Null if it has none. */
export async function giftCardFunds(
  container: MedusaContainer,
  cartId: string
): Promise<Decimal | null> {
  if (!hasGiftCardPlugin(container)) {
    return null
  }
  const [cart] = await graph<{ gift_cards?: ({ id: string } | null)[] }>(container, {
    entity: "cart",
    fields: ["id", "gift_cards.id"],
    filters: { id: cartId },
  })
  const ids = (cart?.gift_cards ?? []).flatMap((card) => card?.id ?? [])
  if (ids.length === 0) {
    return null
  }
  const accounts = await graph<{ store_credit_account_id: string }>(container, {
    entity: "gift_card_store_credit_account",
    fields: ["store_credit_account_id"],
    filters: { gift_card_id: ids },
  })
  const credit = container.resolve<StoreCreditModule>(STORE_CREDIT_MODULE)
  const stats = await Promise.all(
    accounts.map((it) => credit.retrieveAccountStats({ account_id: it.store_credit_account_id }))
  )
  return sum(stats.map(({ balance }) => exact(balance)))
}
