import { PencilSquare, Trash, UserGroup } from "@medusajs/icons"
import { createDataTableColumnHelper } from "@medusajs/ui"
import { type ReactNode, useMemo } from "react"
import { useEraseAddress, useWaitingPoints, type Waiting } from "../../api/guests"
import { useConfirmed } from "../../lib/confirm"
import { useListQuery } from "../../lib/list-query"
import { useWords } from "../../lib/words"
import { ListTable } from "../list-table"
import { Panel, usePanel } from "../panel"
import { RowActions } from "../record-actions"
import { AdjustForm } from "./adjust-form"
import { useBalanceColumns } from "./balance-columns"
import { MergeForm } from "./merge-form"

const column = createDataTableColumnHelper<Waiting>()

export function WaitingTable(): ReactNode {
  const { t } = useWords()
  const { order = "-points", ...page } = useListQuery()
  const query = useWaitingPoints({ ...page, order })
  const giving = usePanel(t("waiting.give"))
  const balance = useBalanceColumns<Waiting>()

  const columns = useMemo(
    () => [
      column.accessor("email", { header: t("general.email") }),
      ...balance,
      column.display({ id: "actions", cell: ({ row }) => <WaitingActions {...row.original} /> }),
    ],
    [t, balance]
  )

  return (
    <>
      <ListTable
        query={query}
        rows={query.data?.waiting_points}
        columns={columns}
        heading={t("nav.waiting")}
        subHeading={t("waiting.subtitle")}
        action={{ label: t("waiting.give"), onClick: giving.opener.onClick }}
        empty={{ heading: t("waiting.empty"), description: t("waiting.emptyHint") }}
      />
      <Panel state={giving}>
        <AdjustForm />
      </Panel>
    </>
  )
}

function WaitingActions({ id, email, points: count }: Waiting): ReactNode {
  const { t, points } = useWords()
  const handingOver = usePanel(t("waiting.handOver"), <UserGroup />)
  const adjusting = usePanel(t("account.adjust"), <PencilSquare />)
  const erasure = useEraseAddress()
  const confirmed = useConfirmed()
  const erase = (): void =>
    void confirmed({
      title: t("waiting.eraseTitle", { email }),
      description: t("waiting.eraseWarning", { points: points(count) }),
      confirmText: t("waiting.erase"),
      done: t("waiting.erased"),
      action: () => erasure.mutateAsync(id),
    })
  return (
    <>
      <RowActions
        groups={[
          [handingOver.opener, adjusting.opener],
          [{ icon: <Trash />, label: t("waiting.erase"), onClick: erase }],
        ]}
      />
      <Panel state={handingOver}>
        <MergeForm email={email} />
      </Panel>
      <Panel state={adjusting}>
        <AdjustForm email={email} balance={count} />
      </Panel>
    </>
  )
}
