import { Table } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { Outcome } from "../../../core/reports/simulation"
import type { Comparison } from "../../../operations/reports/simulate"
import type { Trial } from "../../api/what-if"
import { useWords } from "../../lib/words"
import { Note } from "../parts"

type Row = [label: string, valueOf: (outcome: Outcome) => string]

/** The figures under today's settings, beside those under the form's. */
export function Outcomes({
  current,
  proposed,
  offer,
}: Comparison & Pick<Trial, "offer">): ReactNode {
  const { t, number, money } = useWords()
  // A new offer is the youngest, and so the last.
  const offerId = offer && (offer.id ?? proposed.offers.at(-1)?.id)
  const ofOffer = (field: "awards" | "points"): Row => [
    t(`whatIf.offer.${field}`),
    (it) => number(it.offers.find(({ id }) => id === offerId)?.[field] ?? 0),
  ]
  const rows: Row[] = [
    ...(offer ? [ofOffer("awards"), ofOffer("points")] : []),
    [t(offer ? "whatIf.allPoints" : "general.points"), (it) => number(it.points)],
    ...Object.keys({ ...current.cost, ...proposed.cost }).map((code): Row => [
      t("general.inCurrency", { label: t("whatIf.cost"), currency: code.toUpperCase() }),
      (it) => money(it.cost[code] ?? 0, code),
    ]),
    ...proposed.tiers.map(({ id, name }): Row => [
      t("whatIf.inTier", { name }),
      (it) => number(it.tiers.find((tier) => tier.id === id)?.customers ?? 0),
    ]),
  ]
  return (
    <>
      {current.purchases + current.points + proposed.points > 0 && (
        <Table className="[&_td]:px-3 [&_th]:px-3 [&_tr>*:first-child]:pl-6">
          <Table.Header className="border-t-0">
            <Table.Row>
              <Table.Cell />
              <Table.HeaderCell>{t("whatIf.current")}</Table.HeaderCell>
              <Table.HeaderCell>{t("whatIf.proposed")}</Table.HeaderCell>
            </Table.Row>
          </Table.Header>
          <Table.Body className="border-b-0">
            {rows.map(([label, valueOf], at) => (
              <Table.Row key={at} className="last:border-b-0">
                <Table.Cell>{label}</Table.Cell>
                <Table.Cell>{valueOf(current)}</Table.Cell>
                <Table.Cell>{valueOf(proposed)}</Table.Cell>
              </Table.Row>
            ))}
          </Table.Body>
        </Table>
      )}
      <Note>{t("whatIf.played", { count: current.purchases })}</Note>
    </>
  )
}
