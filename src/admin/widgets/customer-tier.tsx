import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { Action } from "@medusajs/dashboard/components"
import { PencilSquare, Trash } from "@medusajs/icons"
import type { DetailWidgetProps, HttpTypes } from "@medusajs/types"
import { Drawer } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { useGrantTier, useMembership } from "../api/tiers"
import { DrawerHeader } from "../components/drawer-form"
import { Loaded } from "../components/loaded"
import { Section } from "../components/section"
import { GrantForm } from "../components/tiers/grant-form"
import { MembershipDetails } from "../components/tiers/membership-details"
import { useConfirmed } from "../lib/confirm"
import { useText } from "../lib/text"

function CustomerTier({ customerId }: { customerId: string }): ReactNode {
  const t = useText()
  const confirmed = useConfirmed()
  const query = useMembership(customerId)
  const grantTier = useGrantTier(customerId)
  const [setting, setSetting] = useState(false)
  const grant = query.data?.grant ?? null

  const set: Action = {
    icon: <PencilSquare />,
    label: t("tiers.membership.set"),
    onClick: () => setSetting(true),
  }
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
  const removable = grant !== null || query.data?.source === "inherited"

  return (
    <Section title={t("tiers.tier")} actions={[[set], removable ? [remove] : []]}>
      <Loaded query={query}>{(membership) => <MembershipDetails membership={membership} />}</Loaded>
      <Drawer open={setting} onOpenChange={setSetting}>
        <Drawer.Content aria-describedby={undefined}>
          <DrawerHeader title={t("tiers.membership.set")} />
          <GrantForm customerId={customerId} grant={grant} onSaved={() => setSetting(false)} />
        </Drawer.Content>
      </Drawer>
    </Section>
  )
}

const CustomerTierWidget = ({ data }: DetailWidgetProps<HttpTypes.AdminCustomer>): ReactNode =>
  data.has_account && <CustomerTier customerId={data.id} />

export const config = defineWidgetConfig({ zone: "customer.details.side" })

export default CustomerTierWidget
