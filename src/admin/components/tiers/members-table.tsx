import type { HttpTypes } from "@medusajs/types"
import { createDataTableColumnHelper } from "@medusajs/ui"
import { type ReactNode, useMemo } from "react"
import { useTierCustomers } from "../../api/tiers"
import { useListQuery } from "../../lib/list-query"
import { useWords } from "../../lib/words"
import { ListTable } from "../list-table"
import { GiftForm } from "../members/gift-form"
import { Panel, usePanel } from "../panel"
import { memberPath } from "../members/member-name"

const column = createDataTableColumnHelper<HttpTypes.AdminCustomer>()

export function MembersTable({ tierId }: { tierId: string }): ReactNode {
  const { t, date } = useWords()
  const query = useTierCustomers(tierId, useListQuery())
  const gift = usePanel(t("account.give"))

  const columns = useMemo(
    () => [
      column.accessor("email", { header: t("general.email") }),
      column.display({
        id: "name",
        header: t("general.name"),
        cell: ({ row: { original } }) =>
          [original.first_name, original.last_name].filter(Boolean).join(" ") || "-",
      }),
      column.accessor("created_at", {
        header: t("tiers.customerSince"),
        cell: ({ getValue }) => date(getValue() ?? ""),
      }),
    ],
    [t, date]
  )

  return (
    <>
      {" "}
      <ListTable
        query={query}
        rows={query.data?.customers}
        columns={columns}
        heading={t("tiers.members")}
        headingLevel="h2"
        action={{ label: gift.title, onClick: gift.opener.onClick }}
        rowHref={(customer) => memberPath(customer.id)}
        empty={{ heading: t("tiers.noMembers"), description: t("tiers.noMembersHint") }}
      />
      <Panel state={gift}>
        <GiftForm to={{ tier_id: tierId }} />
      </Panel>
    </>
  )
}
