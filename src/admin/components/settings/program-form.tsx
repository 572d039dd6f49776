import { Form } from "@medusajs/dashboard/components"
import { Button, Container, toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import type { Program } from "../../../core/program"
import { useSaveProgram } from "../../api/program"
import { checkedWhen } from "../../lib/checks"
import { submitting } from "../../lib/forms"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Page } from "../page"
import { Body, Refusal, Subtle } from "../parts"
import { Section } from "../section"
import { Guests } from "./guests"
import { NotificationsSection } from "./notifications"
import { Participation } from "./participation"
import { PointsNameSection } from "./points-name"
import { ProductRules } from "./product-rules"
import { programChecks, programOf, type ProgramValues, valuesOf } from "./program-values"
import { RateFields } from "./rate-fields"
import { Earning, Expiry, Spending } from "./rule-sections"
import { WhatIf } from "./what-if"

const Field = fieldsOf<ProgramValues>()

export function ProgramForm(props: { program: Program; currencies: string[] }): ReactNode {
  const { t } = useWords()
  const saveProgram = useSaveProgram()
  const form = useForm<ProgramValues>({
    values: valuesOf(props.program, props.currencies),
    resetOptions: { keepDirtyValues: true },
    resolver: checkedWhen((values) => programChecks(t, values)),
  })
  const { control, formState } = form

  const save = async (values: ProgramValues): Promise<void> => {
    // Only what changed is sent: untouched default rates go on following the store's currencies.
    const before: Record<string, unknown> = {
      ...programOf(valuesOf(props.program, props.currencies)),
    }
    const changes = Object.entries(programOf(values)).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name])
    )
    const { program } = await saveProgram.mutateAsync(Object.fromEntries(changes))
    form.reset(valuesOf(program, props.currencies), { keepDirtyValues: false })
    toast.success(t("settings.saved"))
  }

  return (
    <Form {...form}>
      <Page
        side={
          <>
            <WhatIf form={form} />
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
                {t(formState.isDirty ? "settings.unsaved" : "settings.appliesFromNow")}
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
    </Form>
  )
}
