import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type FieldValues, useFormContext, useWatch } from "react-hook-form"
import { type Trial, useSimulation } from "../../api/what-if"
import { useText } from "../../lib/text"
import { Group } from "../field-layout"
import { Body, Refusal, Subtle } from "../parts"
import { Outcomes } from "./outcomes"
import { TierChanges } from "./tier-changes"

interface WhatIfProps<Values> {
  trialOf: (values: Values) => Trial
  hint?: string
  label?: string
}

/** Tries the values of the form around it on past orders. Its parts are those of a `Section`. */
export function WhatIf<Values extends FieldValues>(props: WhatIfProps<Values>): ReactNode {
  const t = useText()
  const { trialOf, hint, label = t("whatIf.run") } = props
  const form = useFormContext<Values>()
  const simulation = useSimulation()
  useWatch({ control: form.control })
  const { variables: trial, data } = simulation
  // A result is shown only beside the values that gave it.
  const isCurrent = trial && JSON.stringify(trial) === JSON.stringify(trialOf(form.getValues()))
  const run = form.handleSubmit(() => simulation.mutate(trialOf(form.getValues())))
  return (
    <>
      <Body>
        {hint && <Subtle>{hint}</Subtle>}
        <Button
          size="small"
          variant="secondary"
          type="button"
          isLoading={simulation.isPending}
          onClick={() => void run()}
        >
          {label}
        </Button>
        {isCurrent && <Refusal error={simulation.error} />}
      </Body>
      {isCurrent && data && (
        <>
          <Outcomes {...data.simulation} offer={trial.offer} />
          <TierChanges {...data.simulation} />
        </>
      )}
    </>
  )
}

/** The what-if as the last group of a drawer's or a modal's fields. */
export function WhatIfGroup<Values extends FieldValues>(props: WhatIfProps<Values>): ReactNode {
  const t = useText()
  return (
    <Group title={t("whatIf.title")}>
      <div className="divide-y overflow-hidden rounded-lg border">
        <WhatIf hint={t("whatIf.hint")} {...props} />
      </div>
    </Group>
  )
}
