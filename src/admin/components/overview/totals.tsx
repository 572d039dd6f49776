import type { ReactNode } from "react"
import { useMembers } from "../../api/accounts"
import { useCurrentReport } from "../../api/program"
import { useTiers } from "../../api/tiers"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Figures, Line, Note, TextLink } from "../parts"
import { Section } from "../section"
import { TierName } from "../tier-name"

interface InCurrency {
  currency_code?: string
}

/** The balances as they are now, whatever the span. */
export function Totals(currency: InCurrency): ReactNode {
  const { t, number, money } = useWords()
  const members = useMembers({ limit: 1 }).data?.count
  return (
    <Loaded query={useCurrentReport(currency)} rows={2}>
      {({ report: { closing, liability, currency_code, pending_points } }) => (
        <Figures
          figures={[
            {
              label: t("nav.members"),
              value: members === undefined ? "-" : number(members),
            },
            {
              label: t("overview.outstanding"),
              value: number(closing),
              note:
                pending_points > 0 && t("overview.morePending", { value: number(pending_points) }),
            },
            {
              label: t("overview.liability"),
              value: liability !== null && currency_code ? money(liability, currency_code) : "-",
              note: t("overview.liabilityHint"),
            },
          ]}
        />
      )}
    </Loaded>
  )
}

export function TierTotals(): ReactNode {
  const { t, number } = useWords()
  return (
    <Section title={t("overview.perTier")}>
      <Loaded query={useTiers({ limit: 100 })}>
        {({ tiers }) =>
          tiers.length === 0 ? (
            <Note>{t("tiers.empty")}</Note>
          ) : (
            tiers.map((tier) => (
              <Line key={tier.id} title={<TierName tier={tier} />}>
                <TextLink to={`/loyalty/tiers/${tier.id}`}>
                  {t("overview.members", {
                    count: tier.member_count,
                    value: number(tier.member_count),
                  })}
                </TextLink>
              </Line>
            ))
          )
        }
      </Loaded>
    </Section>
  )
}

export function ExpiringSoon(currency: InCurrency): ReactNode {
  const { t, number, money, points } = useWords()
  return (
    <Section title={t("overview.expiring")}>
      <Loaded query={useCurrentReport(currency)}>
        {({ report: { expiring, currency_code } }) =>
          expiring.every((it) => it.points === 0) ? (
            <Note>{t("overview.noneExpiring", { count: expiring.at(-1)?.within_days })}</Note>
          ) : (
            expiring.map(({ within_days, customers, value, ...due }) => (
              <Line
                key={within_days}
                title={t("overview.withinDays", { count: within_days })}
                note={t("overview.members", { count: customers, value: number(customers) })}
              >
                {points(due.points)}
                {value !== null && currency_code && ` (${money(value, currency_code)})`}
              </Line>
            ))
          )
        }
      </Loaded>
    </Section>
  )
}
