import { ArrowDownTray } from "@medusajs/icons"
import { createDataTableColumnHelper, type DataTableRowSelectionState } from "@medusajs/ui"
import { type ReactNode, useMemo, useState } from "react"
import { type Member, useMembers } from "../../api/accounts"
import type { Recipients } from "../../api/gifts"
import { useTiers } from "../../api/tiers"
import { useDownload } from "../../lib/download"
import { useListQuery } from "../../lib/list-query"
import { useWords } from "../../lib/words"
import { ListTable } from "../list-table"
import { Panel, usePanel } from "../panel"
import { TierName } from "../tier-name"
import { useBalanceColumns } from "./balance-columns"
import { GiftForm } from "./gift-form"
import { NO_TIER, useChosenFilters, useMemberFilters } from "./member-filters"
import { memberPath } from "./member-name"

const column = createDataTableColumnHelper<Member & { id: string }>()

export function MembersTable(): ReactNode {
  const { t, date } = useWords()
  const download = useDownload()
  const { order = "-points", ...page } = useListQuery()
  const chosen = useChosenFilters()
  const query = useMembers({ ...page, ...chosen, order })
  const tiers = useTiers({ limit: 100 }).data?.tiers
  const balance = useBalanceColumns<Member & { id: string }>()
  const filters = useMemberFilters(tiers)
  const [selection, setSelection] = useState<DataTableRowSelectionState>({})
  const [recipients, setRecipients] = useState<Recipients>({})
  const gift = usePanel(t("account.give"))

  const columns = useMemo(
    () => [
      column.select(),
      column.accessor(({ customer }) => customer?.email ?? t("members.deleted"), {
        id: "email",
        header: t("general.email"),
      }),
      column.accessor(
        ({ customer }) => [customer?.first_name, customer?.last_name].join(" ").trim() || "-",
        { id: "name", header: t("general.name") }
      ),
      column.accessor("tier_id", {
        header: t("tiers.tier"),
        cell: ({ getValue }) => {
          const tier = tiers?.find(({ id }) => id === getValue())
          return tier ? <TierName tier={tier} /> : "-"
        },
      }),
      ...balance,
      column.accessor("last_active_at", {
        header: t("members.lastActivity"),
        enableSorting: true,
        sortAscLabel: t("general.earliestFirst"),
        sortDescLabel: t("general.latestFirst"),
        cell: ({ row: { original } }) =>
          original.last_active_at ? date(original.last_active_at) : "-",
      }),
    ],
    [t, date, balance, tiers]
  )
  const exports = (["accounts", "entries"] as const).map((name) => ({
    icon: <ArrowDownTray />,
    label: t(`members.export.${name}`),
    disabled: download.isPending,
    onClick: () => download.mutate({ name }),
  }))

  const giveTo = (to: Recipients): void => {
    setRecipients(to)
    gift.opener.onClick()
  }
  const giveToSelected = (): void => giveTo({ customer_ids: Object.keys(selection) })
  const giveToFiltered = (): void =>
    giveTo({
      tier_id: chosen.tier_id === NO_TIER ? undefined : chosen.tier_id,
      customer_group_id: chosen.customer_group_id?.[0],
    })
  const hasSelection = Object.keys(selection).length > 0

  return (
    <>
      <ListTable
        query={query}
        rows={query.data?.accounts.map((account) => ({ ...account, id: account.customer_id }))}
        columns={columns}
        heading={t("nav.members")}
        subHeading={t("members.subtitle")}
        filters={filters}
        action={{ label: gift.title, onClick: hasSelection ? giveToSelected : giveToFiltered }}
        commands={gift.isOpen ? [] : [{ label: gift.title, shortcut: "p", action: giveToSelected }]}
        rowSelection={{
          state: selection,
          onRowSelectionChange: setSelection,
          enableRowSelection: ({ original }) => !!original.customer,
        }}
        actionMenu={{ groups: [{ actions: exports }] }}
        rowHref={({ id }) => memberPath(id)}
        empty={{ heading: t("members.empty"), description: t("members.emptyHint") }}
      />
      <Panel state={gift}>
        <GiftForm to={recipients} />
      </Panel>
    </>
  )
}
