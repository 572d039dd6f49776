import { translated } from "../../../../core/listing"
import type { RewardTerms } from "../../../../core/rewards/types"
import type { Redemption } from "../../../../modules/loyalty/rewards/redemptions"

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
