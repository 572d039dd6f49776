import { Button, Table } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type UseFormReturn, useWatch } from "react-hook-form"
import type { Outcome } from "../../../core/reports/simulation"
import type { Comparison } from "../../../operations/reports/simulate"
import { useSimulation } from "../../api/program"
import { useWords } from "../../lib/words"
import { Body, Note, Refusal, Subtle } from "../parts"
import { Section } from "../section"
import { programOf, type ProgramValues } from "./program-values"

export function WhatIf({ form }: { form: UseFormReturn<ProgramValues> }): ReactNode {
  const { t } = useWords()
  const simulation = useSimulation()
  useWatch({ control: form.control })
  // A result is shown only beside the values that gave it.
  const isCurrent =
    JSON.stringify(simulation.variables) === JSON.stringify(programOf(form.getValues()))
  const run = form.handleSubmit(() => simulation.mutate(programOf(form.getValues())))
  return (
    <Section title={t("settings.whatIf.title")}>
      <Body>
        <Subtle>{t("settings.whatIf.hint")}</Subtle>
        <Button
          size="small"
          variant="secondary"
          type="button"
          isLoading={simulation.isPending}
          onClick={() => void run()}
        >
          {t("settings.whatIf.run")}
        </Button>
        {isCurrent && <Refusal error={simulation.error} />}
      </Body>
      {isCurrent && simulation.data && <Outcomes {...simulation.data.simulation} />}
    </Section>
  )
}

function Outcomes({ current, proposed }: Comparison): ReactNode {
  const { t, number, money } = useWords()
  const rows: [string, (outcome: Outcome) => string][] = [
    [t("general.points"), (it) => number(it.points)],
    ...Object.keys({ ...current.cost, ...proposed.cost }).map((code): (typeof rows)[number] => [
      t("general.inCurrency", { label: t("settings.whatIf.cost"), currency: code.toUpperCase() }),
      (it) => money(it.cost[code] ?? 0, code),
    ]),
    ...current.tiers.map(({ name }, at): (typeof rows)[number] => [
      t("settings.whatIf.inTier", { name }),
      (it) => number(it.tiers[at].customers),
    ]),
  ]
  return (
    <>
      {current.purchases > 0 && (
        <Table className="[&_td]:px-3 [&_th]:px-3 [&_tr>*:first-child]:pl-6">
          <Table.Header className="border-t-0">
            <Table.Row>
              <Table.Cell />
              <Table.HeaderCell>{t("settings.whatIf.current")}</Table.HeaderCell>
              <Table.HeaderCell>{t("settings.whatIf.proposed")}</Table.HeaderCell>
            </Table.Row>
          </Table.Header>
          <Table.Body className="border-b-0">
            {rows.map(([label, valueOf]) => (
              <Table.Row key={label} className="last:border-b-0">
                <Table.Cell>{label}</Table.Cell>
                <Table.Cell>{valueOf(current)}</Table.Cell>
                <Table.Cell>{valueOf(proposed)}</Table.Cell>
              </Table.Row>
            ))}
          </Table.Body>
        </Table>
      )}
      <Note>{t("settings.whatIf.played", { count: current.purchases })}</Note>
    </>
  )
}
