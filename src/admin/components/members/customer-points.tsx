import { ArrowDownTray, UserGroup } from "@medusajs/icons"
import type { ReactNode } from "react"
import { useAccount } from "../../api/accounts"
import { useDataDownload } from "../../lib/download"
import { useWords } from "../../lib/words"
import { useWorth } from "../../api/worth"
import { Loaded } from "../loaded"
import { Panel, usePanel } from "../panel"
import { Figures } from "../parts"
import { Section } from "../section"
import { AdjustForm } from "./adjust-form"
import { MergeForm } from "./merge-form"

interface CustomerPointsProps {
  customerId: string
  title: ReactNode
  level?: "h1"
  /** Comes before the balance. */
  tier?: ReactNode
  children: ReactNode
}

/** A card with a customer's balance, and with what staff can do to it in its menu. */
export function CustomerPoints(props: CustomerPointsProps): ReactNode {
  const { customerId, title, level, tier, children } = props
  const { t, number, lastDay } = useWords()
  const { worth } = useWorth()
  const query = useAccount(customerId)
  const { customer, points: balance } = query.data?.account ?? {}
  const panel = usePanel(t("account.adjust"))
  const merging = usePanel(t("merge.title"), <UserGroup />)
  const download = useDataDownload()
  const downloading = {
    icon: <ArrowDownTray />,
    label: t("account.download"),
    onClick: () => download.mutate(customerId),
  }
  const changes = [panel.opener, ...(customer?.has_account ? [merging.opener] : [])]
  return (
    <Section title={title} level={level} actions={customer ? [changes, [downloading]] : []}>
      <Loaded query={query} rows={1}>
        {({ account: { points, pending_points, next_expiry, held_points, shortfall } }) => (
          <Figures
            figures={[
              !!tier && { label: t("tiers.tier"), value: tier },
              { label: t("account.balance"), value: number(points), note: worth(points) },
              pending_points > 0 && { label: t("account.pending"), value: number(pending_points) },
              next_expiry !== null && {
                label: t("account.nextExpiry"),
                value: number(next_expiry.points),
                note: lastDay(next_expiry.expires_at),
              },
              held_points > 0 && { label: t("account.held"), value: number(held_points) },
              shortfall > 0 && { label: t("account.shortfall"), value: number(shortfall) },
            ]}
          />
        )}
      </Loaded>
      {children}
      <Panel state={panel}>
        <AdjustForm customerId={customerId} balance={balance} />
      </Panel>
      <Panel state={merging}>
        <MergeForm into={customerId} />
      </Panel>
    </Section>
  )
}
