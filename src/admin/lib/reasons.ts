import type { EarningReason } from "../../wire/quotes"
import type { Words } from "./words"

/** Each reason for a figure, such as "Tier Gold: 2×". */
export function reasonsInWords(reasons: EarningReason[], { t, number, points }: Words): string[] {
  return reasons.map(({ type, name, multiplier, bonus_points }) =>
    t(`reasons.${name === null && type !== "store" ? "unnamed" : type}`, {
      name,
      effect: bonus_points
        ? `+${points(bonus_points)}`
        : t("general.multiplier", { value: number(multiplier) }),
    })
  )
}
