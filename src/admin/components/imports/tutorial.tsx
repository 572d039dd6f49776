import { Form } from "@medusajs/dashboard/components"
import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { useNavigate } from "react-router-dom"
import type { TutorialBalances } from "../../../operations/imports/tutorial-balances"
import { useImportTutorial, useTutorialBalances } from "../../api/imports"
import { checkedWhen, numberText } from "../../lib/checks"
import { submitting } from "../../lib/forms"
import { textOf } from "../../lib/values"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Body, Refusal, Subtle } from "../parts"
import { Section } from "../section"

type Values = { rate: string }

const Field = fieldsOf<Values>()

/** Shown only to a store that has balances from Medusa's tutorial, until they are moved. */
export function TutorialSection(): ReactNode {
  const balances = useTutorialBalances().data?.tutorial_balances
  return balances && balances.customers > 0 && !balances.import_id && <MoveForm {...balances} />
}

function MoveForm(balances: TutorialBalances): ReactNode {
  const { t, points } = useWords()
  const navigate = useNavigate()
  const move = useImportTutorial()
  const form = useForm<Values>({
    defaultValues: { rate: textOf(balances.rate_that_keeps_value ?? 1) },
    resolver: checkedWhen<Values>(() => ({ rate: numberText(t, { min: 0.000_001, max: 1e9 }) })),
  })
  const rate = Number(useWatch({ control: form.control, name: "rate" }))
  const save = async (): Promise<void> => {
    const answer = await move.mutateAsync({ rate })
    await navigate(`/loyalty/import/${answer.import.id}`)
  }
  return (
    <Section title={t("import.sources.tutorial")}>
      <Form {...form}>
        <form noValidate onSubmit={submitting(form, save)}>
          <Body>
            <Subtle>
              {t("import.tutorial.found", {
                count: balances.customers,
                points: points(balances.points),
              })}
            </Subtle>
            <Field.Number
              name="rate"
              label={t("import.tutorial.rate")}
              hint={t("import.tutorial.rateHint")}
            />
            {rate > 0 && <Outcome balances={balances} rate={rate} />}
            <Refusal error={form.formState.errors.root} />
            <Button size="small" variant="secondary" type="submit" isLoading={move.isPending}>
              {t("import.tutorial.move")}
            </Button>
          </Body>
        </form>
      </Form>
    </Section>
  )
}

function Outcome({ balances, rate }: { balances: TutorialBalances; rate: number }): ReactNode {
  const { t, points, money } = useWords()
  const { point_value, currency_code } = balances
  if (!point_value || !currency_code) {
    return null
  }
  const total = Math.floor(balances.points * rate)
  // Each balance is rounded down on its own, so only a whole rate gives an exact total.
  const text = Number.isInteger(rate) ? "import.tutorial.outcome" : "import.tutorial.roughOutcome"
  return (
    <Subtle>
      {t(text, { points: points(total), worth: money(total * point_value, currency_code) })}
    </Subtle>
  )
}
