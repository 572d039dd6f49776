import { SectionRow } from "@medusajs/dashboard/components"
import { Text } from "@medusajs/ui"
import type { ReactNode } from "react"
import { Link } from "react-router-dom"
import type { Membership } from "../../api/memberships"
import { useWords } from "../../lib/words"
import { ProgressBar } from "../parts"
import { inUnit } from "./thresholds"
import { TierName } from "../tier-name"

const HISTORY_LINES = 5

export function MembershipDetails({ membership }: { membership: Membership }): ReactNode {
  const words = useWords()
  const { t, lastDay, dateTime } = words
  const { tier, source, expires_at, grant, amount_to_keep, currency_code, basis } = membership
  return (
    <>
      <div className="flex flex-col gap-y-3 px-6 py-4">
        <Text as="div" weight="plus">
          {tier ? (
            <Link to={`/loyalty/tiers/${tier.id}`}>
              <TierName tier={tier} />
            </Link>
          ) : (
            t("tiers.none")
          )}
        </Text>
        <Progress membership={membership} />
      </div>
      {source && (
        <SectionRow
          title={t("tiers.membership.source")}
          value={t(
            source === "spend" ? `tiers.bases.${basis}` : `tiers.membership.sources.${source}`
          )}
        />
      )}
      {expires_at && <SectionRow title={t("tiers.membership.ends")} value={dateTime(expires_at)} />}
      {Boolean(amount_to_keep) && (
        <SectionRow
          title={t(basis === "spend" ? "tiers.membership.toKeep" : "tiers.membership.neededToKeep")}
          value={inUnit(words, basis, amount_to_keep ?? 0, currency_code)}
        />
      )}
      {grant && source !== "staff" && (
        <SectionRow
          title={t("tiers.membership.given")}
          value={
            grant.expires_at
              ? t("tiers.membership.givenUntil", {
                  name: grant.tier.name,
                  date: lastDay(grant.expires_at),
                })
              : grant.tier.name
          }
        />
      )}
      {membership.history.length > 0 && <History lines={membership.history} />}
    </>
  )
}

function Progress({ membership }: { membership: Membership }): ReactNode {
  const words = useWords()
  const { t } = words
  const {
    next_tier_upgrade: next,
    progress,
    current_purchase_value,
    currency_code,
    basis,
  } = membership
  const counted = (value: number): string => inUnit(words, basis, value, currency_code)
  return (
    <>
      {next && (
        <ProgressBar
          share={progress}
          label={t("tiers.membership.progress", { name: next.tier.name })}
        />
      )}
      <Text as="div" size="small" className="flex justify-between gap-x-4 text-ui-fg-subtle">
        <span>
          {t(`tiers.membership.counted.${basis}`, { amount: counted(current_purchase_value) })}
        </span>
        {next && (
          <span>
            {t("tiers.membership.missing", {
              amount: counted(next.required_amount),
              name: next.tier.name,
            })}
          </span>
        )}
      </Text>
    </>
  )
}

function History({ lines }: { lines: Membership["history"] }): ReactNode {
  const { t, date } = useWords()
  return (
    <div className="flex flex-col gap-y-2 px-6 py-4 text-ui-fg-subtle">
      <Text size="small" weight="plus" leading="compact">
        {t("tiers.membership.history")}
      </Text>
      <ol className="txt-compact-small flex flex-col gap-y-2">
        {lines.slice(0, HISTORY_LINES).map((line) => (
          <li key={line.id} className="flex justify-between gap-x-4">
            <div>
              <div className="text-ui-fg-base">
                {t("tiers.membership.change", {
                  from: line.from_tier?.name ?? t("tiers.none"),
                  to: line.to_tier?.name ?? t("tiers.none"),
                })}
              </div>
              {t(`tiers.membership.reasons.${line.reason}`)}
            </div>
            <time dateTime={line.occurred_at} className="shrink-0">
              {date(line.occurred_at)}
            </time>
          </li>
        ))}
      </ol>
    </div>
  )
}
