import { Text } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useFormContext, useWatch } from "react-hook-form"
import type { Listing } from "../../../core/listing"
import { type GiveBack, SAMPLE_SPEND } from "../../../core/reports/give-back"
import type { Rate } from "../../../wire/points"
import type { Kind, Setup } from "../../api/listings"
import { type Checks, passes } from "../../lib/checks"
import { useWords, type Words } from "../../lib/words"
import { Subtle } from "../parts"
import type { ListingValues } from "./listing-values"

type Schedule = Pick<Listing, "publish_at" | "expire_at" | "discontinued" | "min_order_values">

/** The form's values, or null while one that the summary speaks of is refused. */
export function useValidValues<Values extends ListingValues>(
  checksOf: (values: Values) => Checks<Values>
): Values | null {
  const { control, getValues } = useFormContext<Values>()
  useWatch({ control })
  const values = getValues()
  const checks = { ...checksOf(values), name: false, image_url: false, translations: false }
  return passes(checks, values) ? values : null
}

function whenInWords(listing: Schedule, zone: string, { t, moment }: Words): string {
  const { publish_at, expire_at, discontinued } = listing
  if (discontinued) {
    return t("listing.summary.paused")
  }
  const dates = {
    start: publish_at && moment(publish_at, "start"),
    end: expire_at && moment(expire_at, "end"),
    zone: zone.replaceAll("_", " "),
  }
  if (!expire_at) {
    return t(publish_at ? "listing.summary.from" : "listing.summary.always", dates)
  }
  return new Date(expire_at) < new Date()
    ? t("listing.summary.over", dates)
    : t(publish_at ? "listing.summary.between" : "listing.summary.until", dates)
}

function giveBackInWords(kind: Kind, it: GiveBack | null, rate: Rate, words: Words): string {
  const { t } = words
  if (!it) {
    return t("listing.summary.notIn", { currency: rate.currency_code.toUpperCase() })
  }
  const money = (amount: number): string => words.money(amount, rate.currency_code)
  const figures = {
    ...{ worth: money(it.worth), order: money(it.order), spend: money(it.spend) },
    ...{ back: money(it.back ?? 0), usual: money(it.usual), each: money(SAMPLE_SPEND) },
  }
  const worth = t(`listing.summary.worth.${it.basis}`, figures)
  return it.back === null ? worth : `${worth} ${t(`${kind}.givesBack`, figures)}`
}

interface SummaryProps {
  kind: Kind
  setup: Setup
  /** What it does, as a sentence. */
  what: string
  listing: Schedule
  giveBackAt: (rate: Rate) => GiveBack | null
}

/** Says what a reward or an offer will do, when, and what it gives back in each currency. */
export function Summary({ kind, setup, what, listing, giveBackAt }: SummaryProps): ReactNode {
  const words = useWords()
  const { rates, time_zone } = setup.program
  const amount = words.amounts(listing.min_order_values)
  const least = amount && words.t("listing.summary.minOrder", { amount })
  return (
    <div role="status" className="flex flex-col gap-y-1 rounded-lg border bg-ui-bg-subtle p-3">
      <Text size="small" weight="plus" className="break-words">
        {[what, least, whenInWords(listing, time_zone, words)].filter(Boolean).join(" ")}
      </Text>
      {rates.map((rate) => (
        <Subtle key={rate.currency_code}>
          {giveBackInWords(kind, giveBackAt(rate), rate, words)}
        </Subtle>
      ))}
    </div>
  )
}
