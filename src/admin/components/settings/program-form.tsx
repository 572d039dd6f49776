import { RouteDrawer } from "@medusajs/dashboard/components"
import { Button, Container, toast, usePrompt } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm, useFormContext, useWatch } from "react-hook-form"
import type { Program } from "../../../core/program"
import { readPointsOutstanding, useSaveProgram } from "../../api/program"
import { checkedWhen } from "../../lib/checks"
import { submitting, useUnloadWarning } from "../../lib/forms"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Page } from "../page"
import { Body, Refusal, Subtle } from "../parts"
import { Section } from "../section"
import { WhatIf } from "../what-if/what-if"
import { effectsOf, revaluationInWords, revaluations } from "./change-effects"
import { Guests } from "./guests"
import { NotificationsSection } from "./notifications"
import { Participation } from "./participation"
import { PointsNameSection } from "./points-name"
import { ProductRules } from "./product-rules"
import { changesOf, programChecks, type ProgramValues, trialOf, valuesOf } from "./program-values"
import { RateFields } from "./rate-fields"
import { Earning, Expiry, Spending } from "./rule-sections"

const Field = fieldsOf<ProgramValues>()

export function ProgramForm(props: { program: Program; currencies: string[] }): ReactNode {
  const words = useWords()
  const { t } = words
  const prompt = usePrompt()
  const saved = valuesOf(props.program, props.currencies)
  const saveProgram = useSaveProgram()
  const form = useForm<ProgramValues>({
    values: saved,
    resetOptions: { keepDirtyValues: true },
    resolver: checkedWhen((values) => programChecks(t, values)),
  })
  const { control, formState } = form
  useUnloadWarning(formState.isDirty)

  const agreesToValue = async (changes: Partial<Program>): Promise<boolean> => {
    const changed = revaluations(props.program, changes)
    return (
      changed.length === 0 ||
      prompt({
        title: t("settings.revalue.title"),
        description: revaluationInWords(changed, await readPointsOutstanding(), words),
        confirmText: t("settings.revalue.confirm"),
        cancelText: t("general.cancel"),
      })
    )
  }

  const save = async (values: ProgramValues): Promise<void> => {
    const changes = changesOf(saved, values)
    if (!(await agreesToValue(changes))) {
      return
    }
    const { program } = await saveProgram.mutateAsync(changes)
    form.reset(valuesOf(program, props.currencies), { keepDirtyValues: false })
    toast.success(t("settings.saved"))
  }

  return (
    // Medusa's form for a route asks before its unsaved changes are left behind.
    <RouteDrawer.Form form={form}>
      <Page
        side={
          <>
            <Section title={t("whatIf.title")}>
              <WhatIf trialOf={trialOf} hint={t("whatIf.hint")} />
            </Section>
            <NotificationsSection />
          </>
        }
      >
        <form noValidate onSubmit={submitting(form, save)} className="flex flex-col gap-y-3">
          <Section title={t("nav.settings")} level="h1">
            <Body>
              <Field.Switch
                name="enabled"
                label={t("settings.enabled")}
                hint={t("settings.enabledHint")}
              />
            </Body>
            <RateFields control={control} />
          </Section>
          <Participation />
          <Earning />
          <Spending />
          <ProductRules control={control} />
          <Expiry control={control} />
          <Guests control={control} />
          <PointsNameSection />
          <Container className="sticky bottom-3 flex flex-col gap-y-3 px-6 py-3">
            <Refusal error={formState.errors.root} />
            <div className="flex items-center justify-between gap-x-4">
              <Subtle>
                {formState.isDirty ? (
                  <Unsaved program={props.program} saved={saved} />
                ) : (
                  t("settings.appliesFromNow")
                )}
              </Subtle>
              <Button
                size="small"
                type="submit"
                className="shrink-0"
                isLoading={formState.isSubmitting}
                disabled={!formState.isDirty}
              >
                {t("general.save")}
              </Button>
            </div>
          </Container>
        </form>
      </Page>
    </RouteDrawer.Form>
  )
}

/** Says whether the changes touch the points that customers already have. */
function Unsaved({ program, saved }: { program: Program; saved: ProgramValues }): ReactNode {
  const { t } = useWords()
  const { control, getValues } = useFormContext<ProgramValues>()
  useWatch({ control })
  const effects = effectsOf(program, changesOf(saved, getValues()))
  return [t("settings.unsaved"), ...effects.map((it) => t(`settings.effects.${it}`))].join(" ")
}
