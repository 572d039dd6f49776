import { Checkbox } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Control, useForm, useWatch } from "react-hook-form"
import type { Offer } from "../../api/listings"
import { SOURCES } from "../../api/sources"
import { checkedWhen } from "../../lib/values"
import { useWords } from "../../lib/words"
import { Field } from "../field"
import {
  Group,
  MoneyFields,
  NumberField,
  PickerField,
  SelectField,
  SwitchField,
  TextField,
} from "../fields"
import { ListingForm } from "../listings/listing-form"
import {
  AWARDS,
  offerChecks,
  offerOf,
  offerValues,
  type OfferValues,
  TRIGGERS,
  weekdayName,
} from "./offer-values"

type Fields = { control: Control<OfferValues> }

const WEEK = [1, 2, 3, 4, 5, 6, 0]

export function OfferForm({
  offer,
  currencies,
}: {
  offer?: Offer
  currencies: string[]
}): ReactNode {
  const { t } = useWords()
  const form = useForm<OfferValues>({
    defaultValues: offerValues(offer, currencies),
    resolver: checkedWhen((values) => offerChecks(t, values)),
  })
  const { control } = form
  const type = useWatch({ control, name: "type" })
  return (
    <ListingForm kind="offer" id={offer?.id} form={form} termsOf={offerOf}>
      <Group title={t("offer.trigger")}>
        <SelectField
          control={control}
          name="type"
          label={t("offer.when")}
          hint={t(`offer.hints.${type}`)}
          options={TRIGGERS}
          labelOf={(it) => t(`offer.triggers.${it}`)}
        />
        {type === "purchase" && <PurchaseFields control={control} />}
        {type === "visits" && (
          <NumberField control={control} name="threshold" label={t("offer.orders")} />
        )}
        {type === "spend" && (
          <MoneyFields control={control} name="thresholds" label={t("offer.spend")} />
        )}
        {type === "tier_reached" && (
          <PickerField
            control={control}
            name="tier_id"
            label={t("tiers.tier")}
            source={SOURCES.tiers}
          />
        )}
        {type === "action" && <TextField control={control} name="key" label={t("offer.key")} />}
      </Group>
      <AwardFields control={control} name="award" />
      {type === "referral" && <AwardFields control={control} name="friend_award" />}
    </ListingForm>
  )
}

function PurchaseFields({ control }: Fields): ReactNode {
  const { t, locale } = useWords()
  return (
    <>
      <PickerField
        control={control}
        name="product_ids"
        label={t("listing.products")}
        source={SOURCES.products}
        optional
      />
      <PickerField
        control={control}
        name="category_ids"
        label={t("listing.categories")}
        source={SOURCES.categories}
        optional
      />
      <PickerField
        control={control}
        name="collection_ids"
        label={t("offer.collections")}
        source={SOURCES.collections}
        optional
      />
      <Field control={control} name="weekdays" label={t("offer.weekdays")} optional>
        {({ value, onChange }) => (
          <div role="group" className="flex flex-wrap gap-x-3 gap-y-2">
            {WEEK.map((day) => (
              <label key={day} className="txt-compact-small flex items-center gap-x-1">
                <Checkbox
                  checked={value.includes(day)}
                  onCheckedChange={(on) =>
                    onChange(WEEK.filter((it) => (it === day ? on : value.includes(it))))
                  }
                />
                {weekdayName(day, locale)}
              </label>
            ))}
          </div>
        )}
      </Field>
      <SwitchField control={control} name="first_purchase" label={t("offer.firstOnly")} />
    </>
  )
}

function AwardFields({ control, name }: Fields & { name: "award" | "friend_award" }): ReactNode {
  const { t } = useWords()
  const kind = useWatch({ control, name: `${name}.kind` })
  return (
    <Group title={t(`offer.${name}`)}>
      <SelectField
        control={control}
        name={`${name}.kind`}
        label={t("offer.gives")}
        options={name === "award" ? AWARDS : (["none", ...AWARDS] as const)}
        labelOf={(it) => t(`offer.awards.${it}`)}
      />
      {kind === "points" && (
        <NumberField control={control} name={`${name}.points`} label={t("general.points")} />
      )}
      {kind === "multiplier" && (
        <NumberField
          control={control}
          name={`${name}.multiplier`}
          label={t("offer.multiplier")}
          hint={t("offer.multiplierHint")}
        />
      )}
      {kind === "reward_id" && (
        <PickerField
          control={control}
          name={`${name}.reward_id`}
          label={t("reward.one")}
          source={SOURCES.rewards}
        />
      )}
    </Group>
  )
}
