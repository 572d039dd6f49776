import type { MedusaContainer } from "@medusajs/framework/types"
import { withNames } from "../../../../core/explain-earning"
import { translated } from "../../../../core/listing"
import type { RewardTerms } from "../../../../core/rewards/types"
import { tiersOf } from "../../../../medusa/services"
import type { Redemption } from "../../../../modules/loyalty/rewards/redemptions"
import type { Purchase } from "../../../../wire/points"

/** A voucher or a redemption with its reward's text in the shopper's locale. */
export function inLocale<Row extends { reward: RewardTerms }>(
  row: Row,
  locale: string | undefined
): Row {
  return { ...row, reward: translated(row.reward, locale) }
}

export function redemptionInLocale(redemption: Redemption, locale: string | undefined): Redemption {
  const vouchers = redemption.vouchers.map((voucher) => inLocale(voucher, locale))
  return inLocale({ ...redemption, vouchers }, locale)
}

/** Purchases whose explanations name their tier in the shopper's locale. */
export async function purchasesInLocale(
  container: MedusaContainer,
  purchases: Purchase[],
  locale: string | undefined
): Promise<Purchase[]> {
  const ladder = locale ? (await tiersOf(container).snapshot()).ladder : []
  const names = new Map(ladder.map((tier) => [tier.id, translated(tier, locale).name]))
  return purchases.map((it) => ({ ...it, lines: it.lines && withNames(it.lines, names) }))
}
