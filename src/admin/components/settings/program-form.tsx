import { Combobox, Form } from "@medusajs/dashboard/components"
import { Button, Container, toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Control, useForm, useWatch } from "react-hook-form"
import type { Program } from "../../../core/program"
import { useSaveProgram } from "../../api/program"
import { submitting } from "../../lib/forms"
import { checkedWhen } from "../../lib/values"
import { useWords } from "../../lib/words"
import { Field } from "../field"
import { NumberField, Pair, SelectField, Subtle, SwitchField } from "../fields"
import { Page } from "../page"
import { Body, Refusal } from "../parts"
import { Section } from "../section"
import { NotificationsSection } from "./notifications"
import { programChecks, programOf, type ProgramValues, valuesOf } from "./program-values"
import { RateFields } from "./rate-fields"
import { WhatIf } from "./what-if"

type Fields = { control: Control<ProgramValues> }

const MONTHS = Array.from({ length: 12 }, (_, at) => String(at + 1))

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
              <SwitchField
                control={control}
                name="enabled"
                label={t("settings.enabled")}
                hint={t("settings.enabledHint")}
              />
            </Body>
            <RateFields control={control} />
          </Section>
          <Earning control={control} />
          <Spending control={control} />
          <Expiry control={control} />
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

function Earning({ control }: Fields): ReactNode {
  const { t } = useWords()
  return (
    <Section title={t("settings.earning")}>
      <Body>
        <SelectField
          control={control}
          name="earn_basis"
          label={t("settings.basis")}
          hint={t("settings.basisHint")}
          options={["displayed", "net", "gross"] as const}
          labelOf={(it) => t(`settings.bases.${it}`)}
        />
        <SwitchField control={control} name="earn_on_shipping" label={t("settings.onShipping")} />
        <Pair>
          <SelectField
            control={control}
            name="release_on"
            label={t("settings.release")}
            options={["placed", "paid"] as const}
            labelOf={(it) => t(`settings.releases.${it}`)}
          />
          <NumberField
            control={control}
            name="pending_days"
            label={t("settings.pendingDays")}
            hint={t("settings.pendingDaysHint")}
          />
        </Pair>
        <SwitchField
          control={control}
          name="allow_negative_balance"
          label={t("settings.negative")}
          hint={t("settings.negativeHint")}
        />
      </Body>
    </Section>
  )
}

function Spending({ control }: Fields): ReactNode {
  const { t } = useWords()
  return (
    <Section title={t("settings.spending")}>
      <Body>
        <Pair>
          <NumberField control={control} name="min_redeem_points" label={t("settings.minPoints")} />
          <NumberField control={control} name="max_percent" label={t("settings.maxShare")} />
        </Pair>
      </Body>
    </Section>
  )
}

function Expiry({ control }: Fields): ReactNode {
  const { t, locale } = useWords()
  const [mode, zone] = useWatch({ control, name: ["expiry_mode", "time_zone"] })
  const zones = new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")].filter(Boolean))
  return (
    <Section title={t("settings.expiry")}>
      <Body>
        <SelectField
          control={control}
          name="expiry_mode"
          label={t("settings.expire")}
          options={["never", "age", "inactivity", "calendar"] as const}
          labelOf={(it) => t(`settings.expiries.${it}`)}
        />
        {(mode === "age" || mode === "inactivity") && (
          <NumberField control={control} name="expiry_days" label={t("settings.expiryDays")} />
        )}
        {mode === "calendar" && (
          <Pair>
            <SelectField
              control={control}
              name="expiry_month"
              label={t("settings.month")}
              options={MONTHS}
              labelOf={(month) =>
                new Date(2000, Number(month) - 1).toLocaleDateString(locale, { month: "long" })
              }
            />
            <NumberField control={control} name="expiry_day" label={t("settings.day")} />
          </Pair>
        )}
        <Field
          control={control}
          name="time_zone"
          label={t("settings.timeZone")}
          hint={t("settings.timeZoneHint")}
        >
          {(field) => (
            <Combobox
              {...field}
              onChange={(it) => field.onChange(it ?? "")}
              options={[...zones].map((value) => ({ value, label: value.replaceAll("_", " ") }))}
            />
          )}
        </Field>
      </Body>
    </Section>
  )
}
