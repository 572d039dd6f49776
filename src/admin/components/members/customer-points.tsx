import { ArrowDownTray, UserGroup } from "@medusajs/icons"
import type { ReactNode } from "react"
import { useAccount } from "../../api/accounts"
import { useDataDownload } from "../../lib/download"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Panel, usePanel } from "../panel"
import { Figures } from "../parts"
import { Section } from "../section"
import { AdjustForm } from "./adjust-form"
import { History } from "./history"
import { MergeForm } from "./merge-form"

export function CustomerPoints({
  customerId,
  isRegistered,
}: {
  customerId: string
  isRegistered: boolean
}): ReactNode {
  const { t, number, lastDay } = useWords()
  const panel = usePanel(t("account.adjust"))
  const merging = usePanel(t("merge.title"), <UserGroup />)
  const download = useDataDownload()
  const downloading = {
    icon: <ArrowDownTray />,
    label: t("account.download"),
    onClick: () => download.mutate(customerId),
  }
  return (
    <Section
      title={t("account.title")}
      actions={[[panel.opener, ...(isRegistered ? [merging.opener] : [])], [downloading]]}
    >
      <Loaded query={useAccount(customerId)} rows={1}>
        {({ account: { points, pending_points, next_expiry, held_points, shortfall } }) => (
          <Figures
            figures={[
              { label: t("account.balance"), value: number(points) },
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
      <History customerId={customerId} />
      <Panel state={panel}>
        <AdjustForm customerId={customerId} />
      </Panel>
      <Panel state={merging}>
        <MergeForm into={customerId} />
      </Panel>
    </Section>
  )
}
