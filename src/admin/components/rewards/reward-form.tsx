import type { ReactNode } from "react"
import { type Control, useWatch } from "react-hook-form"
import type { Reward, Setup } from "../../api/listings"
import { SOURCES } from "../../api/sources"
import { useText } from "../../lib/text"
import { Group, Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { ListingForm } from "../listings/listing-form"
import { useListingForm } from "../listings/recipes"
import { rewardRecipes } from "./reward-recipes"
import { RewardSummary } from "./reward-summary"
import { GIFTS, rewardChecks, rewardOf, rewardValues, type RewardValues } from "./reward-values"

const Field = fieldsOf<RewardValues>()

const VOUCHERS: (keyof RewardValues)[] = [
  "voucher_count",
  "voucher_valid_days",
  "activation_minutes",
]

/** Edits the reward that has this `id`, or creates one: as a copy of `reward`, or from a recipe. */
export function RewardForm({
  id,
  reward,
  setup,
}: {
  id?: string
  reward?: Reward
  setup: Setup
}): ReactNode {
  const t = useText()
  const { form, recipes, isSettled } = useListingForm(
    "reward",
    rewardValues(reward, setup),
    (values) => rewardChecks(t, values),
    reward ? [] : rewardRecipes(t, setup)
  )
  return (
    <ListingForm
      kind="reward"
      id={id}
      form={form}
      recipes={recipes}
      termsOf={rewardOf}
      conditions={{ names: VOUCHERS, fields: <VoucherFields /> }}
      summary={<RewardSummary setup={setup} />}
    >
      <Field.Number
        name="point_cost"
        label={t("reward.cost")}
        hint={t("reward.costHint")}
        optional
      />
      <BenefitFields control={form.control} isSettled={isSettled} />
    </ListingForm>
  )
}

function VoucherFields(): ReactNode {
  const t = useText()
  return (
    <Group title={t("nav.vouchers")}>
      <Pair>
        <Field.Number name="voucher_count" label={t("reward.voucherCount")} />
        <Field.Number name="voucher_valid_days" label={t("reward.validDays")} optional />
      </Pair>
      <Field.Number
        name="activation_minutes"
        label={t("reward.minutes")}
        hint={t("reward.minutesHint")}
        optional
      />
    </Group>
  )
}

function BenefitFields({
  control,
  isSettled,
}: {
  control: Control<RewardValues>
  isSettled: boolean
}): ReactNode {
  const t = useText()
  const [gift, level] = useWatch({ control, name: ["gift", "level"] })
  const isDiscount = gift === "amount" || gift === "percentage"
  return (
    <Group title={t("reward.benefit")}>
      {!isSettled && (
        <Field.Select
          name="gift"
          label={t("reward.gift")}
          hint={gift === "gift_card" ? t("reward.giftCardHint") : undefined}
          options={GIFTS}
          labelOf={(it) => t(`reward.gifts.${it}`)}
        />
      )}
      {(gift === "amount" || gift === "gift_card") && (
        <Field.Money control={control} name="amounts" label={t("reward.amount")} />
      )}
      {gift === "percentage" && (
        <>
          <Field.Number name="percentage" label={t("reward.percentage")} />
          <Field.Money
            control={control}
            name="max_amounts"
            label={t("reward.maxAmount")}
            optional
          />
        </>
      )}
      {isDiscount && !isSettled && (
        <Field.Select
          name="level"
          label={t("reward.level")}
          options={["order", "product", "shipping"] as const}
          labelOf={(it) => t(`reward.levels.${it}`)}
        />
      )}
      {isDiscount && level !== "shipping" && (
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
            hint={t("reward.goodsHint")}
            source={SOURCES.categories}
            optional
          />
        </>
      )}
      {(gift === "add" || gift === "replace") && (
        <>
          <Field.Picker name="variant_id" label={t("reward.product")} source={SOURCES.variants} />
          <Field.Number name="quantity" label={t("reward.quantity")} />
        </>
      )}
      {gift === "replace" && (
        <Field.Picker
          name="replaces_variant_ids"
          label={t("reward.replaces")}
          hint={t("reward.replacesHint")}
          source={SOURCES.variants}
        />
      )}
      {gift === "manual" && (
        <Field.Text name="instructions" label={t("reward.instructions")} long optional />
      )}
    </Group>
  )
}
