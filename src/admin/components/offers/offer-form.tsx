import { Checkbox } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Control, useWatch } from "react-hook-form"
import type { Offer, Setup } from "../../api/listings"
import { SOURCES } from "../../api/sources"
import { useWords } from "../../lib/words"
import { Group } from "../field-layout"
import { fieldsOf } from "../fields"
import { ListingForm } from "../listings/listing-form"
import { useListingForm } from "../listings/recipes"
import { Subtle } from "../parts"
import { offerRecipes } from "./offer-recipes"
import { OfferSummary } from "./offer-summary"
import {
  AWARDS,
  offerChecks,
  offerOf,
  offerValues,
  type OfferValues,
  TRIGGERS,
  weekdayName,
} from "./offer-values"
import { OfferWhatIf } from "./offer-what-if"

const WEEK = [1, 2, 3, 4, 5, 6, 0]

const Field = fieldsOf<OfferValues>()

/** Edits the offer that has this `id`, or creates one: as a copy of `offer`, or from a recipe. */
export function OfferForm({
  id,
  offer,
  setup,
}: {
  id?: string
  offer?: Offer
  setup: Setup
}): ReactNode {
  const { t } = useWords()
  const initial = offerValues(offer, setup)
  const { form, recipes, isSettled } = useListingForm(
    "offer",
    initial,
    (values) => offerChecks(t, values),
    offer ? [] : offerRecipes(t, initial)
  )
  const { control } = form
  const type = useWatch({ control, name: "type" })
  return (
    <ListingForm
      kind="offer"
      id={id}
      form={form}
      recipes={recipes}
      termsOf={offerOf}
      conditions={{ names: ["holdout_percent"], fields: <HoldoutFields /> }}
      summary={<OfferSummary setup={setup} />}
      whatIf={<OfferWhatIf id={id} />}
    >
      <Group title={t("offer.trigger")}>
        {isSettled ? (
          <Subtle>{t(`offer.hints.${type}`)}</Subtle>
        ) : (
          <Field.Select
            name="type"
            label={t("offer.when")}
            hint={t(`offer.hints.${type}`)}
            options={TRIGGERS}
            labelOf={(it) => t(`offer.triggers.${it}`)}
          />
        )}
        {type === "purchase" && <PurchaseFields />}
        {type === "visits" && <Field.Number name="threshold" label={t("offer.orders")} />}
        {type === "spend" && (
          <Field.Money control={control} name="thresholds" label={t("offer.spend")} />
        )}
        {type === "tier_reached" && (
          <Field.Picker name="tier_id" label={t("tiers.tier")} source={SOURCES.tiers} />
        )}
        {type === "action" && <Field.Text name="key" label={t("offer.key")} />}
      </Group>
      <AwardFields control={control} name="award" />
      {type === "referral" && <AwardFields control={control} name="friend_award" />}
    </ListingForm>
  )
}

function PurchaseFields(): ReactNode {
  const { t, locale } = useWords()
  return (
    <>
      <Field.Picker
        name="product_ids"
        label={t("listing.products")}
        source={SOURCES.products}
        optional
      />
      <Field.Picker
        name="category_ids"
        label={t("listing.categories")}
        source={SOURCES.categories}
        optional
      />
      <Field.Picker
        name="collection_ids"
        label={t("offer.collections")}
        source={SOURCES.collections}
        optional
      />
      <Field.Custom name="weekdays" label={t("offer.weekdays")} optional>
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
      </Field.Custom>
      <Field.Switch name="first_purchase" label={t("offer.firstOnly")} />
    </>
  )
}

function HoldoutFields(): ReactNode {
  const { t } = useWords()
  return (
    <Group title={t("holdout.formTitle")}>
      <Field.Number
        name="holdout_percent"
        label={t("holdout.percent")}
        hint={t("holdout.percentHint")}
        optional
      />
    </Group>
  )
}

function AwardFields({
  control,
  name,
}: {
  control: Control<OfferValues>
  name: "award" | "friend_award"
}): ReactNode {
  const { t } = useWords()
  const kind = useWatch({ control, name: `${name}.kind` })
  return (
    <Group title={t(`offer.${name}`)}>
      <Field.Select
        name={`${name}.kind`}
        label={t("offer.gives")}
        options={name === "award" ? AWARDS : (["none", ...AWARDS] as const)}
        labelOf={(it) => t(`offer.awards.${it}`)}
      />
      {kind === "points" && <Field.Number name={`${name}.points`} label={t("general.points")} />}
      {kind === "multiplier" && (
        <Field.Number
          name={`${name}.multiplier`}
          label={t("offer.multiplier")}
          hint={t("offer.multiplierHint")}
        />
      )}
      {kind === "reward_id" && (
        <Field.Picker name={`${name}.reward_id`} label={t("reward.one")} source={SOURCES.rewards} />
      )}
    </Group>
  )
}
