import { RadioGroup } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { BASES } from "../../../core/tiers/basis"
import { TIER_LIMITS } from "../../../core/tiers/limits"
import { type TierSettings, WINDOWS } from "../../../core/tiers/window"
import { useSaveTierSettings } from "../../api/tiers"
import { checkedWhen, type Checks, whole } from "../../lib/checks"
import { type Translate, useText } from "../../lib/text"
import { DrawerForm } from "../drawer-form"
import { fieldsOf } from "../fields"
import { WhatIfGroup } from "../what-if/what-if"
import { MissingThresholds } from "./thresholds"

interface Values {
  basis: TierSettings["basis"]
  window: TierSettings["window"]
  window_days: string
  grace_days: string
}

const Field = fieldsOf<Values>()

/** A field that the chosen window hides is neither checked nor sent. */
function checksOf(t: Translate, { window }: Values): Checks<Values> {
  return {
    window_days: window === "rolling" && whole(t, 1, TIER_LIMITS.days),
    grace_days: window !== "lifetime" && whole(t, 0, TIER_LIMITS.days),
  }
}

function settingsOf({ basis, window, window_days, grace_days }: Values): Partial<TierSettings> {
  return {
    basis,
    window,
    ...(window === "rolling" && { window_days: Number(window_days) }),
    ...(window !== "lifetime" && { grace_days: Number(grace_days) }),
  }
}

export function WindowForm({ settings }: { settings: TierSettings }): ReactNode {
  const t = useText()
  const saveSettings = useSaveTierSettings()
  const form = useForm<Values>({
    resolver: checkedWhen((values) => checksOf(t, values)),
    defaultValues: {
      basis: settings.basis,
      window: settings.window,
      window_days: String(settings.window_days ?? 365),
      grace_days: String(settings.grace_days),
    },
  })
  const [basis, window] = useWatch({ control: form.control, name: ["basis", "window"] })

  const save = async (values: Values): Promise<{ done: string }> => {
    await saveSettings.mutateAsync(settingsOf(values))
    return { done: t("tiers.window.saved") }
  }

  return (
    <DrawerForm form={form} save={save}>
      <Field.Select
        name="basis"
        label={t("tiers.basis")}
        hint={t(`tiers.basisHints.${basis}`)}
        options={BASES}
        labelOf={(it) => t(`tiers.bases.${it}`)}
      />
      <MissingThresholds basis={basis} />
      <Field.Custom name="window" label={t("tiers.window.counts")}>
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
      </Field.Custom>
      {window === "rolling" && <Field.Number name="window_days" label={t("tiers.window.days")} />}
      {window !== "lifetime" && (
        <Field.Number
          name="grace_days"
          label={t("tiers.window.grace")}
          hint={t("tiers.window.graceHint")}
        />
      )}
      <WhatIfGroup<Values> trialOf={(values) => ({ tier_settings: settingsOf(values) })} />
    </DrawerForm>
  )
}
