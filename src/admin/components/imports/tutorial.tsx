import { Form } from "@medusajs/dashboard/components"
import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import { useNavigate } from "react-router-dom"
import type { TutorialBalances } from "../../../workflows/imports/import-tutorial"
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
  const save = async ({ rate }: Values): Promise<void> => {
    const moved = await move.mutateAsync({ rate: Number(rate) })
    await navigate(`/loyalty/import/${moved.import.id}`)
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
