import { Input, RadioGroup } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { z } from "zod"
import { TIER_LIMITS } from "../../../core/tiers/limits"
import { type TierSettings, WINDOWS } from "../../../core/tiers/window"
import { useSaveTierSettings } from "../../api/tiers"
import { checkedBy, numberText } from "../../lib/forms"
import { type Translate, useText } from "../../lib/text"
import { DrawerForm } from "../drawer-form"
import { Field } from "../field"

interface Values {
  window: TierSettings["window"]
  window_days: string
  grace_days: string
}

/** A field that the chosen window hides is neither checked nor sent. */
function schema(t: Translate): z.ZodType<Values, Values> {
  const days = (min: number): z.ZodString =>
    numberText(t, { min, max: TIER_LIMITS.days, whole: true })
  return z.discriminatedUnion("window", [
    z.object({ window: z.literal("lifetime"), window_days: z.string(), grace_days: z.string() }),
    z.object({ window: z.literal("rolling"), window_days: days(1), grace_days: days(0) }),
    z.object({ window: z.literal("calendar_year"), window_days: z.string(), grace_days: days(0) }),
  ])
}

export function WindowForm({ settings }: { settings: TierSettings }): ReactNode {
  const t = useText()
  const saveSettings = useSaveTierSettings()
  const form = useForm<Values>({
    resolver: checkedBy(schema(t)),
    defaultValues: {
      window: settings.window,
      window_days: String(settings.window_days ?? 365),
      grace_days: String(settings.grace_days),
    },
  })
  const { control } = form
  const window = useWatch({ control, name: "window" })

  const save = async (values: Values): Promise<{ done: string }> => {
    await saveSettings.mutateAsync({
      window,
      ...(window === "rolling" && { window_days: Number(values.window_days) }),
      ...(window !== "lifetime" && { grace_days: Number(values.grace_days) }),
    })
    return { done: t("tiers.window.saved") }
  }

  return (
    <DrawerForm form={form} save={save}>
      <Field control={control} name="window" label={t("tiers.window.counts")}>
        {({ value, onChange }) => (
          <RadioGroup value={value} onValueChange={onChange}>
            {WINDOWS.map((it) => (
              <RadioGroup.ChoiceBox
                key={it}
                value={it}
                label={t(`tiers.window.${it}`)}
                description={t(`tiers.window.${it}Hint`)}
              />
            ))}
          </RadioGroup>
        )}
      </Field>
      {window === "rolling" && (
        <Field control={control} name="window_days" label={t("tiers.window.days")}>
          {(field) => <Input {...field} type="number" min={1} />}
        </Field>
      )}
      {window !== "lifetime" && (
        <Field
          control={control}
          name="grace_days"
          label={t("tiers.window.grace")}
          hint={t("tiers.window.graceHint")}
        >
          {(field) => <Input {...field} type="number" min={0} />}
        </Field>
      )}
    </DrawerForm>
  )
}
