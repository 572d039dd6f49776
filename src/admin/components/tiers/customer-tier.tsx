import type { Action } from "@medusajs/dashboard/components"
import { Trash } from "@medusajs/icons"
import type { ReactNode } from "react"
import { useGrantTier, useMembership } from "../../api/memberships"
import { useConfirmed } from "../../lib/confirm"
import { useText } from "../../lib/text"
import { Loaded } from "../loaded"
import { Panel, usePanel } from "../panel"
import { Section } from "../section"
import { GrantTierForm } from "./grant-form"
import { MembershipDetails } from "./membership-details"

export function CustomerTier({ customerId }: { customerId: string }): ReactNode {
  const t = useText()
  const confirmed = useConfirmed()
  const query = useMembership(customerId)
  const grantTier = useGrantTier(customerId)
  const panel = usePanel(t("tiers.membership.set"))
  const { grant = null, source } = query.data?.membership ?? {}

  const remove: Action = {
    icon: <Trash />,
    label: t("tiers.membership.remove"),
    onClick: () =>
      void confirmed({
        title: t("tiers.membership.removeTitle"),
        description: t("tiers.membership.removeHint"),
        confirmText: t("general.remove"),
        done: t("tiers.membership.removed"),
        action: () => grantTier.mutateAsync(null),
      }),
  }
  const removable = grant !== null || source === "inherited" || source === "imported"

  return (
    <Section title={t("tiers.tier")} actions={[[panel.opener], removable ? [remove] : []]}>
      <Loaded query={query}>
        {({ membership }) => <MembershipDetails membership={membership} />}
      </Loaded>
      <Panel state={panel}>
        <GrantTierForm customerId={customerId} grant={grant} />
      </Panel>
    </Section>
  )
}
