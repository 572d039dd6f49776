import { SectionRow } from "@medusajs/dashboard/components"
import { Container, Text } from "@medusajs/ui"
import type { ReactNode } from "react"
import { Link, type UIMatch, useParams } from "react-router-dom"
import { type Tier, useTier } from "../../../../api/tiers"
import { Loaded } from "../../../../components/loaded"
import { Page } from "../../../../components/page"
import { Section } from "../../../../components/section"
import { MembersTable } from "../../../../components/tiers/members-table"
import { ReassigningNotice } from "../../../../components/tiers/reassigning-notice"
import { useTierActions } from "../../../../components/tiers/tier-actions"
import { TierName } from "../../../../components/tiers/tier-name"
import { TierPromotion } from "../../../../components/tiers/tier-promotion"
import { useFormat } from "../../../../lib/format"
import { useText } from "../../../../lib/text"

function General({ tier }: { tier: Tier }): ReactNode {
  const t = useText()
  const format = useFormat()
  const { promotion, customer_group: group } = tier
  const perk = <TierPromotion tier={tier} />
  return (
    <Section level="h1" title={<TierName tier={tier} />} actions={useTierActions(tier)}>
      {tier.description && <SectionRow title={t("general.description")} value={tier.description} />}
      <SectionRow
        title={t("tiers.multiplier")}
        value={t("general.multiplier", { value: format.number(tier.earn_multiplier) })}
      />
      <SectionRow
        title={t("tiers.promotion")}
        value={promotion ? <Link to={`/promotions/${promotion.id}`}>{perk}</Link> : perk}
      />
      <SectionRow
        title={t("tiers.group")}
        value={
          group && (
            <Link to={`/customer-groups/${group.id}`} className="text-ui-fg-interactive">
              {group.name}
            </Link>
          )
        }
      />
    </Section>
  )
}

function Rules({ tier }: { tier: Tier }): ReactNode {
  const t = useText()
  const format = useFormat()
  return (
    <Section title={t("tiers.rules")}>
      {tier.tier_rules.map((rule) => (
        <SectionRow
          key={rule.id}
          title={rule.currency_code.toUpperCase()}
          value={format.money(rule.min_purchase_value, rule.currency_code)}
        />
      ))}
      {tier.tier_rules.length === 0 && (
        <Text size="small" className="px-6 py-4 text-ui-fg-subtle">
          {t("tiers.noRules")}
        </Text>
      )}
    </Section>
  )
}

const TierPage = (): ReactNode => {
  const { id = "" } = useParams()
  const query = useTier(id)
  if (!query.data) {
    return (
      <Container className="p-0">
        <Loaded query={query}>{() => null}</Loaded>
      </Container>
    )
  }
  return (
    <Page side={<Rules tier={query.data} />}>
      <ReassigningNotice />
      <General tier={query.data} />
      <MembersTable tierId={id} />
    </Page>
  )
}

function TierCrumb({ id }: { id: string }): ReactNode {
  return useTier(id).data?.name
}

export const handle = {
  breadcrumb: ({ params }: UIMatch): ReactNode => <TierCrumb id={params.id ?? ""} />,
}

export default TierPage
