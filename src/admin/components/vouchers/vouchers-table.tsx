import { createDataTableColumnHelper } from "@medusajs/ui"
import { type ReactNode, useMemo } from "react"
import { VOUCHER_STATES } from "../../../core/rewards/vouchers"
import { useVouchers, type Voucher } from "../../api/vouchers"
import { useFilter, useListQuery } from "../../lib/list-query"
import { useWords } from "../../lib/words"
import { ListTable } from "../list-table"
import { Panel, usePanel } from "../panel"
import { TextLink } from "../parts"
import { GrantVoucherForm } from "./grant-form"
import { VoucherActions, VoucherBadge } from "./voucher-parts"

const column = createDataTableColumnHelper<Voucher>()

/** All vouchers, or those of one reward. */
export function VouchersTable({ rewardId }: { rewardId?: string }): ReactNode {
  const { t, date } = useWords()
  const panel = usePanel(t("vouchers.grant"))
  const query = useVouchers({ ...useListQuery(), reward_id: rewardId, state: useFilter("state") })

  const columns = useMemo(
    () => [
      column.accessor("code", {
        header: t("vouchers.code"),
        cell: ({ getValue }) => <span className="font-mono">{getValue()}</span>,
      }),
      ...(rewardId ? [] : [column.accessor("reward.name", { header: t("reward.one") })]),
      column.display({
        id: "customer",
        header: t("general.customer"),
        cell: ({
          row: {
            original: { customer },
          },
        }) =>
          customer ? (
            <TextLink to={`/customers/${customer.id}`}>{customer.email}</TextLink>
          ) : (
            t("members.deleted")
          ),
      }),
      column.accessor("state", {
        header: t("general.status"),
        cell: ({ row }) => <VoucherBadge voucher={row.original} />,
      }),
      ...(["created_at", "expires_at"] as const).map((name) =>
        column.accessor(name, {
          header: t(`vouchers.${name}`),
          enableSorting: true,
          sortAscLabel: t("general.earliestFirst"),
          sortDescLabel: t("general.latestFirst"),
          cell: ({ row }) => (row.original[name] ? date(row.original[name]) : "-"),
        })
      ),
      column.display({
        id: "action",
        cell: ({ row }) => <VoucherActions voucher={row.original} />,
      }),
    ],
    [t, date, rewardId]
  )
  const options = VOUCHER_STATES.map((value) => ({ value, label: t(`vouchers.states.${value}`) }))

  return (
    <>
      <ListTable
        query={query}
        rows={query.data?.vouchers}
        columns={columns}
        heading={t("nav.vouchers")}
        headingLevel={rewardId ? "h2" : "h1"}
        subHeading={t("vouchers.subtitle")}
        filters={[{ id: "state", type: "radio", label: t("general.status"), options }]}
        action={{ label: panel.title, onClick: panel.opener.onClick }}
        empty={{ heading: t("vouchers.empty"), description: t("vouchers.emptyHint") }}
      />
      <Panel state={panel}>
        <GrantVoucherForm given={{ reward_id: rewardId }} />
      </Panel>
    </>
  )
}
