import type { ReactNode } from "react"
import { useFormContext, useWatch } from "react-hook-form"
import { LIMIT_PERIODS } from "../../../core/limit-periods"
import type { Kind } from "../../api/listings"
import { SOURCES } from "../../api/sources"
import { useText } from "../../lib/text"
import { Group, Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Subtle } from "../parts"
import { Translations } from "../translations"
import type { ListingValues } from "./listing-values"

/** The fields of `Conditions` that can be refused. */
export const CONDITIONS: (keyof ListingValues)[] = [
  ...(["publish_at", "expire_at", "min_order_values", "min_age", "max_age"] as const),
  ...(["global", "per_customer", "per_order", "activations"] as const),
]

/** The fields of `Looks` that can be refused. */
export const LOOKS: (keyof ListingValues)[] = ["image_url", "translations"]

const Field = fieldsOf<ListingValues>()

export function Basics(): ReactNode {
  const t = useText()
  return (
    <>
      <Field.Text name="name" label={t("general.name")} hint={t("listing.nameHint")} />
      <Field.Text name="description" label={t("general.description")} long optional />
    </>
  )
}

export function Conditions({ kind }: { kind: Kind }): ReactNode {
  return (
    <>
      <Availability kind={kind} />
      <Audience />
    </>
  )
}

export function Looks(): ReactNode {
  const t = useText()
  return (
    <Group title={t("listing.looks")}>
      <Field.Image name="image_url" label={t("listing.image")} optional />
      <Field.Text name="fine_print" label={t("listing.finePrint")} long optional />
      <Field.Text name="category" label={t("listing.category")} optional />
      <Translations finePrint />
    </Group>
  )
}

function Availability({ kind }: { kind: Kind }): ReactNode {
  const { control } = useFormContext<ListingValues>()
  const t = useText()
  // A limit that is filled in is checked and saved, so it stays in view.
  const [mustActivate, activations, perCustomer] = useWatch({
    control,
    name: ["requires_activation", "activations", "per_customer"],
  })
  return (
    <Group title={t("listing.when")}>
      <Pair>
        <Field.Date name="publish_at.day" label={t("listing.firstDay")} optional />
        <Field.Time
          name="publish_at.time"
          label={t("listing.startTime")}
          hint={t("listing.startTimeHint")}
          optional
        />
        <Field.Date name="expire_at.day" label={t("listing.lastDay")} optional />
        <Field.Time
          name="expire_at.time"
          label={t("listing.endTime")}
          hint={t("listing.endTimeHint")}
          optional
        />
        <Field.Number name="global" label={t("listing.global")} optional />
        {kind === "reward" && (
          <Field.Number name="per_order" label={t("listing.perOrder")} optional />
        )}
      </Pair>
      <Pair>
        <Field.Number name="per_customer" label={t("listing.perCustomer")} optional />
        {perCustomer !== "" && (
          <Field.Select
            name="period"
            label={t("listing.period")}
            hint={t("listing.periodHint")}
            options={["ever", ...LIMIT_PERIODS] as const}
            labelOf={(it) => t(`listing.periods.${it}`)}
          />
        )}
      </Pair>
      <Field.Money
        control={control}
        name="min_order_values"
        label={t("listing.minOrder")}
        hint={t("listing.minOrderHint")}
        optional
      />
      <Field.Switch
        name="requires_activation"
        label={t("listing.activation")}
        hint={t("listing.activationHint")}
      />
      {(mustActivate || activations !== "") && (
        <Field.Number name="activations" label={t("listing.activations")} optional />
      )}
      <Field.Switch
        name="discontinued"
        label={t("listing.states.discontinued")}
        hint={t("listing.discontinuedHint")}
      />
    </Group>
  )
}

function Audience(): ReactNode {
  const t = useText()
  return (
    <Group title={t("listing.who")}>
      <Subtle>{t("listing.whoHint")}</Subtle>
      <Field.Picker name="tier_ids" label={t("nav.tiers")} source={SOURCES.tiers} optional />
      <Field.Picker
        name="customer_group_ids"
        label={t("listing.groups")}
        source={SOURCES.groups}
        optional
      />
      <Field.Picker
        name="sales_channel_ids"
        label={t("listing.channels")}
        source={SOURCES.channels}
        optional
      />
      <Pair>
        <Field.Number name="min_age" label={t("listing.minAge")} optional />
        <Field.Number name="max_age" label={t("listing.maxAge")} optional />
      </Pair>
    </Group>
  )
}
