import { Alert } from "@medusajs/ui"
import type { ReactNode } from "react"
import { withoutThreshold } from "../../../core/tiers/basis"
import type { TierBasis } from "../../../wire/tiers"
import { type Tier, useTiers } from "../../api/tiers"
import { useText } from "../../lib/text"
import type { Words } from "../../lib/words"

const MOST_TIERS = 1_000

/** "$500.00", "500 points" or "3 orders" */
export function inUnit(words: Words, basis: TierBasis, value: number, currencyCode = ""): string {
  if (basis === "spend") {
    return words.money(value, currencyCode)
  }
  return basis === "points" ? words.points(value) : words.t("tiers.orderCount", { count: value })
}

/** A tier's thresholds under a basis. Empty if it has none. */
export function thresholdsInWords(words: Words, basis: TierBasis, tier: Tier): string {
  if (basis === "spend") {
    return tier.tier_rules
      .map((it) => words.money(it.min_purchase_value, it.currency_code))
      .join(" · ")
  }
  const least = basis === "points" ? tier.min_points : tier.min_orders
  return least === null ? "" : inUnit(words, basis, least)
}

/** Warns of the tiers that nobody can reach under a basis, for want of its threshold. */
export function MissingThresholds({ basis }: { basis: TierBasis }): ReactNode {
  const t = useText()
  const lacking = withoutThreshold(useTiers({ limit: MOST_TIERS }).data?.tiers ?? [], basis)
  const names = lacking.map((tier) => tier.name).join(", ")
  return (
    lacking.length > 0 && <Alert variant="warning">{t(`tiers.missing.${basis}`, { names })}</Alert>
  )
}
