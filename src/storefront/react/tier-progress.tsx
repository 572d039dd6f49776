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
  const { t, number, money, date } = useWords()
  const {
    current_tier: tier,
    next_tier_upgrade: next,
    currency_code,
    expires_at,
    amount_to_keep,
  } = standing
  if (!tier && !next) return null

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
            ? t("tier.next", {
                amount: money(next.required_amount, currency_code),
                tier: next.tier.name,
              })
            : t("tier.top")}
        </p>
        {tier && expires_at && (
          <p>
            {t(amount_to_keep ? "tier.keep" : "tier.until", {
              amount: money(amount_to_keep ?? 0, currency_code),
              date: date(expires_at),
            })}
          </p>
        )}
      </div>
    </Section>
  )
}
