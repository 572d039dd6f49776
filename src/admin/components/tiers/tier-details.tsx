import { SectionRow } from "@medusajs/dashboard/components"
import type { ReactNode } from "react"
import { Link } from "react-router-dom"
import { type Tier, useTierBasis } from "../../api/tiers"
import { useWords } from "../../lib/words"
import { Page } from "../page"
import { Note, TextLink } from "../parts"
import { Rows, Section } from "../section"
import { MembersTable } from "./members-table"
import { ReassigningNotice } from "./reassigning-notice"
import { thresholdsInWords } from "./thresholds"
import { useTierActions } from "./tier-actions"
import { TierName } from "../tier-name"
import { TierPromotion } from "./tier-promotion"

export function TierDetails({ tier }: { tier: Tier }): ReactNode {
  return (
    <Page side={<Rules tier={tier} />}>
      <ReassigningNotice />
      <General tier={tier} />
      <MembersTable tierId={tier.id} />
    </Page>
  )
}

function General({ tier }: { tier: Tier }): ReactNode {
  const { t, number } = useWords()
  const { promotion, customer_group: group } = tier
  const translations = Object.entries(tier.translations).map(
    ([locale, { name = tier.name }]) => `${name} (${locale})`
  )
  const perk = <TierPromotion tier={tier} />
  return (
    <Section level="h1" title={<TierName tier={tier} />} actions={useTierActions(tier)}>
      {tier.description && <SectionRow title={t("general.description")} value={tier.description} />}
      <Rows rows={[[t("tiers.form.translations"), translations.join(", ")]]} />
      <SectionRow
        title={t("tiers.multiplier")}
        value={t("general.multiplier", { value: number(tier.earn_multiplier) })}
      />
      <SectionRow
        title={t("tiers.promotion")}
        value={promotion ? <Link to={`/promotions/${promotion.id}`}>{perk}</Link> : perk}
      />
      <SectionRow
        title={t("tiers.group")}
        value={group && <TextLink to={`/customer-groups/${group.id}`}>{group.name}</TextLink>}
      />
    </Section>
  )
}

function Rules({ tier }: { tier: Tier }): ReactNode {
  const words = useWords()
  const { t, money } = words
  const basis = useTierBasis()
  return (
    <Section title={t("tiers.rules")}>
      {tier.tier_rules.map((rule) => (
        <SectionRow
          key={rule.id}
          title={rule.currency_code.toUpperCase()}
          value={money(rule.min_purchase_value, rule.currency_code)}
        />
      ))}
      <Rows
        rows={(["points", "orders"] as const).map((it) => [
          t(`tiers.bases.${it}`),
          thresholdsInWords(words, it, tier),
        ])}
      />
      {!thresholdsInWords(words, basis, tier) && <Note>{t(`tiers.unreachable.${basis}`)}</Note>}
    </Section>
  )
}
