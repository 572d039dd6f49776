import { promotionsQueryKeys } from "@medusajs/dashboard/hooks"
import { Divider, Heading, Input, Text, Textarea } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Control, useForm } from "react-hook-form"
import { useStoreCurrencies } from "../../api/store"
import { type Tier, useSaveTier } from "../../api/tiers"
import { checkedBy } from "../../lib/forms"
import { sdk } from "../../lib/sdk"
import { useText } from "../../lib/text"
import { DrawerForm } from "../drawer-form"
import { Field } from "../field"
import { Loaded } from "../loaded"
import { MoneyInput } from "../money-input"
import { Picker } from "../picker"
import { tierOf, tierSchema, type TierValues, valuesOf } from "./tier-values"

interface FieldsProps {
  control: Control<TierValues>
}

/** Creates a tier, or edits the one given. */
export function TierForm({ tier }: { tier?: Tier }): ReactNode {
  return (
    <Loaded query={useStoreCurrencies()}>
      {(currencies) => <LoadedForm id={tier?.id} initial={valuesOf(tier, currencies)} />}
    </Loaded>
  )
}

function LoadedForm({ id, initial }: { id?: string; initial: TierValues }): ReactNode {
  const t = useText()
  const saveTier = useSaveTier(id)
  const form = useForm({ defaultValues: initial, resolver: checkedBy(tierSchema(t)) })

  const save = async (values: TierValues): Promise<{ done: string; to: string }> => {
    const { tier } = await saveTier.mutateAsync(tierOf(values))
    const done = t(id ? "tiers.updated" : "tiers.created", { name: tier.name })
    return { done, to: `/loyalty/tiers/${tier.id}` }
  }

  return (
    <DrawerForm form={form} save={save}>
      <Looks control={form.control} />
      <Divider />
      <Thresholds control={form.control} currencies={Object.keys(initial.thresholds)} />
      <Divider />
      <Perks control={form.control} />
    </DrawerForm>
  )
}

function Looks({ control }: FieldsProps): ReactNode {
  const t = useText()
  return (
    <div className="grid grid-cols-2 gap-4">
      <div className="col-span-2 flex flex-col gap-y-4">
        <Field control={control} name="name" label={t("general.name")}>
          {(field) => <Input {...field} autoComplete="off" />}
        </Field>
        <Field control={control} name="description" label={t("general.description")} optional>
          {(field) => <Textarea {...field} rows={2} />}
        </Field>
      </div>
      <Field control={control} name="color" label={t("tiers.form.color")} optional>
        {(field) => <ColorInput {...field} />}
      </Field>
      <Field control={control} name="icon_url" label={t("tiers.form.icon")} optional>
        {(field) => <Input {...field} type="url" />}
      </Field>
    </div>
  )
}

function ColorInput(field: { value: string; onChange: (value: string) => void }): ReactNode {
  const t = useText()
  return (
    <div className="grid grid-cols-[1fr_auto] items-center gap-x-2">
      <Input {...field} onChange={(event) => field.onChange(event.target.value)} />
      <input
        type="color"
        aria-label={t("tiers.form.colorPicker")}
        className="size-8 cursor-pointer"
        value={field.value.length === 7 ? field.value : "#a1a1aa"}
        onChange={(event) => field.onChange(event.target.value)}
      />
    </div>
  )
}

function Thresholds({ control, currencies }: FieldsProps & { currencies: string[] }): ReactNode {
  const t = useText()
  return (
    <div className="flex flex-col gap-y-4">
      <div>
        <Heading level="h2">{t("tiers.rules")}</Heading>
        <Text size="small" className="text-ui-fg-subtle">
          {t("tiers.form.thresholdsHint")}
        </Text>
      </div>
      <div className="grid grid-cols-2 gap-4">
        {currencies.map((code) => (
          <Field
            key={code}
            control={control}
            name={`thresholds.${code}`}
            label={t("tiers.form.thresholdIn", { currency: code.toUpperCase() })}
          >
            {(field) => <MoneyInput {...field} currencyCode={code} />}
          </Field>
        ))}
      </div>
    </div>
  )
}

function Perks({ control }: FieldsProps): ReactNode {
  const t = useText()
  return (
    <div className="flex flex-col gap-y-4">
      <Heading level="h2">{t("tiers.form.perks")}</Heading>
      <Field
        control={control}
        name="earn_multiplier"
        label={t("tiers.multiplier")}
        hint={t("tiers.form.multiplierHint")}
      >
        {(field) => <Input {...field} type="number" min={0} step="any" />}
      </Field>
      <Field
        control={control}
        name="promo_id"
        label={t("tiers.promotion")}
        hint={t("tiers.form.promotionHint")}
        optional
      >
        {(field) => (
          <Picker
            {...field}
            source={{
              queryKey: [...promotionsQueryKeys.lists(), "tier"],
              queryFn: (query) => sdk.admin.promotion.list(query),
              getOptions: ({ promotions }) =>
                promotions.map(({ id, code = id, is_automatic }) => ({
                  value: id,
                  label: is_automatic ? t("tiers.form.promotionAutomatic", { code }) : code,
                  disabled: is_automatic,
                })),
            }}
          />
        )}
      </Field>
      <Field
        control={control}
        name="customer_group_id"
        label={t("tiers.group")}
        hint={t("tiers.form.groupHint")}
        optional
      >
        {(field) => (
          <Picker
            {...field}
            source={{
              queryKey: ["customer_groups", "list", "tier"],
              queryFn: (query) => sdk.admin.customerGroup.list({ ...query, fields: "id,name" }),
              getOptions: ({ customer_groups }) =>
                customer_groups.map(({ id, name }) => ({ value: id, label: name ?? id })),
            }}
          />
        )}
      </Field>
    </div>
  )
}
