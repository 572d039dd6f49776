import { ArrowDownTray } from "@medusajs/icons"
import { createDataTableColumnHelper } from "@medusajs/ui"
import { type ReactNode, useMemo } from "react"
import { type Member, useMembers } from "../../api/accounts"
import { useTiers } from "../../api/tiers"
import { useDownload } from "../../lib/download"
import { useFilter, useListQuery } from "../../lib/list-query"
import { useWords } from "../../lib/words"
import { ListTable } from "../list-table"
import { TierName } from "../tiers/tier-name"
import { useBalanceColumns } from "./balance-columns"
import { memberPath } from "./member-name"

const column = createDataTableColumnHelper<Member & { id: string }>()

export function MembersTable(): ReactNode {
  const { t } = useWords()
  const download = useDownload()
  const { order = "-points", ...page } = useListQuery()
  const query = useMembers({ ...page, order, tier_id: useFilter("tier_id") })
  const tiers = useTiers({ limit: 100 }).data?.tiers
  const balance = useBalanceColumns<Member & { id: string }>()

  const columns = useMemo(
    () => [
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
    ],
    [t, balance, tiers]
  )
  const options = tiers?.map(({ id, name }) => ({ value: id, label: name })) ?? []
  const exports = (["accounts", "entries"] as const).map((name) => ({
    icon: <ArrowDownTray />,
    label: t(`members.export.${name}`),
    disabled: download.isPending,
    onClick: () => download.mutate({ name }),
  }))

  return (
    <ListTable
      query={query}
      rows={query.data?.accounts.map((account) => ({ ...account, id: account.customer_id }))}
      columns={columns}
      heading={t("nav.members")}
      subHeading={t("members.subtitle")}
      filters={
        options.length > 0
          ? [{ id: "tier_id", type: "radio", label: t("tiers.tier"), options }]
          : []
      }
      actionMenu={{ groups: [{ actions: exports }] }}
      rowHref={({ id }) => memberPath(id)}
      empty={{ heading: t("members.empty"), description: t("members.emptyHint") }}
    />
  )
}
