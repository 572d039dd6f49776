import { Input } from "@medusajs/ui"
import { forwardRef, type ReactNode, type Ref } from "react"
import { useForm } from "react-hook-form"
import { perkPromotions, SOURCES } from "../../api/sources"
import { useStoreCurrencies } from "../../api/store"
import { useSaveTier, useTierDiscount } from "../../api/tier-discounts"
import { type Tier, useTierBasis } from "../../api/tiers"
import { checkedWhen } from "../../lib/checks"
import { useText } from "../../lib/text"
import { numberOf } from "../../lib/values"
import { DrawerForm, type Saved } from "../drawer-form"
import { Group, Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Loaded } from "../loaded"
import { Subtle } from "../parts"
import { Translations } from "../translations"
import { WhatIfGroup } from "../what-if/what-if"
import { tierChecks, tierOf, type TierValues, valuesOf } from "./tier-values"

const Field = fieldsOf<TierValues>()

/** Creates a tier, or edits the one given. */
export function TierForm({ tier }: { tier?: Tier }): ReactNode {
  const discount = useTierDiscount(tier)
  return (
    <Loaded query={useStoreCurrencies()}>
      {(currencies) => (
        <Loaded query={discount}>
          {(percent) => <LoadedForm before={tier} initial={valuesOf(tier, currencies, percent)} />}
        </Loaded>
      )}
    </Loaded>
  )
}

function LoadedForm({ before, initial }: { before?: Tier; initial: TierValues }): ReactNode {
  const t = useText()
  const basis = useTierBasis()
  const saveTier = useSaveTier(before)
  const form = useForm({
    defaultValues: initial,
    resolver: checkedWhen<TierValues>((values) => tierChecks(t, values)),
  })

  const save = async (values: TierValues): Promise<Saved> => {
    const percent = numberOf(values.discount)
    const isKept = percent !== null && percent === numberOf(initial.discount)
    const { tier } = await saveTier.mutateAsync(
      isKept
        ? { tier: { ...tierOf(values), promo_id: before?.promo_id }, percent: null }
        : { tier: tierOf(values), percent }
    )
    return { done: t("general.saved", { name: tier.name }), to: `/loyalty/tiers/${tier.id}` }
  }

  return (
    <DrawerForm form={form} save={save}>
      <Field.Text name="name" label={t("general.name")} />
      <Field.Text name="description" label={t("general.description")} long optional />
      <Pair>
        <Field.Custom name="color" label={t("tiers.form.color")} optional>
          {(field) => <ColorInput {...field} />}
        </Field.Custom>
        <Field.Image name="icon_url" label={t("tiers.form.icon")} optional />
      </Pair>
      <Group title={t("tiers.rules")}>
        <Subtle>{t(`tiers.form.inForce.${basis}`)}</Subtle>
        <Field.Money
          control={form.control}
          name="thresholds"
          label={t("tiers.form.threshold")}
          hint={t("tiers.form.thresholdsHint")}
        />
        <Pair>
          <Field.Number name="min_points" label={t("tiers.bases.points")} optional />
          <Field.Number name="min_orders" label={t("tiers.bases.orders")} optional />
        </Pair>
      </Group>
      <Group title={t("tiers.form.perks")}>
        <Field.Number
          name="earn_multiplier"
          label={t("tiers.multiplier")}
          hint={t("tiers.form.multiplierHint")}
        />
        <Field.Number
          name="discount"
          label={t("tiers.form.discount")}
          hint={t("tiers.form.discountHint")}
          optional
        />
        <Field.Picker
          name="promo_id"
          label={t("tiers.form.promotion")}
          hint={t("tiers.form.promotionHint")}
          source={perkPromotions(t)}
          optional
        />
        <Field.Picker
          name="customer_group_id"
          label={t("tiers.group")}
          hint={t("tiers.form.groupHint")}
          source={SOURCES.groups}
          optional
        />
      </Group>
      <Group title={t("tiers.form.translations")}>
        <Translations />
      </Group>
      <WhatIfGroup<TierValues>
        trialOf={(values) => ({ tier: { ...tierOf(values), id: before?.id } })}
      />
    </DrawerForm>
  )
}

const ColorInput = forwardRef(function ColorInput(
  field: { value: string; onChange: (value: string) => void },
  ref: Ref<HTMLInputElement>
): ReactNode {
  const t = useText()
  return (
    <div className="grid grid-cols-[1fr_auto] items-center gap-x-2">
      <Input {...field} ref={ref} onChange={(event) => field.onChange(event.target.value)} />
      <input
        type="color"
        aria-label={t("tiers.form.colorPicker")}
        className="size-8 cursor-pointer"
        value={swatchOf(field.value)}
        onChange={(event) => field.onChange(event.target.value)}
      />
    </div>
  )
})

/** A colour picker takes only six digits. */
function swatchOf(color: string): string {
  const long = color.length === 4 ? color.replace(/\w/g, "$&$&") : color
  return long.length === 7 ? long : "#a1a1aa"
}
