import type { ReactElement } from "react"
import type { NextTier } from "../client"
import { Meter, Section, type SectionProps } from "./parts"
import { useWords } from "./provider"

export interface TierProgressProps extends SectionProps {
  /** From `getNextTier`. */
  standing: NextTier
}

/** The tier held and the way to the next. Nothing in a store without tiers. */
export function TierProgress({ standing, ...section }: TierProgressProps): ReactElement | null {
  const { t, number, points, money, date } = useWords()
  const {
    current_tier: tier,
    next_tier_upgrade: next,
    currency_code,
    expires_at,
    amount_to_keep,
    basis = "spend",
  } = standing
  if (!tier && !next) return null

  const suffix = basis === "spend" ? "" : (`.${basis}` as const)
  const counted = (value: number): string =>
    basis === "spend"
      ? money(value, currency_code)
      : basis === "points"
        ? points(value)
        : number(value)

  return (
    <Section name="tier" title={t("tier.title")} {...section}>
      <p className="loyalty-figure">
        {tier?.icon_url ? (
          <img className="loyalty-tier-mark" src={tier.icon_url} alt="" />
        ) : (
          tier?.color && (
            <span className="loyalty-tier-mark" style={{ backgroundColor: tier.color }} />
          )
        )}
        {tier?.name ?? t("tier.none")}{" "}
        {tier && tier.earn_multiplier !== 1 && (
          <span className="loyalty-badge">
            {t("tier.multiplier", { multiplier: number(tier.earn_multiplier) })}
          </span>
        )}
      </p>
      {tier?.description && <p>{tier.description}</p>}
      {next && (
        <Meter share={standing.progress} label={t("tier.progress", { tier: next.tier.name })} />
      )}
      <div className="loyalty-muted">
        <p>
          {next
            ? t(`tier.next${suffix}`, {
                amount: counted(next.required_amount),
                tier: next.tier.name,
              })
            : t("tier.top")}
        </p>
        {tier && expires_at && (
          <p>
            {t(amount_to_keep ? `tier.keep${suffix}` : "tier.until", {
              amount: counted(amount_to_keep ?? 0),
              date: date(expires_at),
            })}
          </p>
        )}
      </div>
    </Section>
  )
}
