import type { MedusaContainer } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { type Figures, figuresOf, type Results, resultsOf } from "../../core/reports/insights"
import type { Total } from "../../core/reports/totals"
import { loyaltyOf } from "../../medusa/services"
import { defaultCurrency } from "../../medusa/store"
import type { ListingName } from "../../modules/loyalty/reports/reports"
import { invalid, notFound } from "../../utils/errors"
import { currencyCode, id } from "../../utils/input"
import { readEarlierGuestOrders } from "../guests/unearning-orders"
import { type HoldoutResult, holdoutResults, NO_HOLDOUT } from "../offers/holdout-results"
import { loadProgram, mainRate } from "../program/load-program"
import { closingRate } from "./closing-rate"
import { periodsIn, spanFields, spanOf, withDefaults } from "./span"

/** How long a request goes on reading guests' orders from before an upgrade. */
const CATCH_UP_MS = 5_000

export const insightsQuery = spanFields.extend({
  currency_code: currencyCode.optional(),
  offer_id: id.optional(),
  reward_id: id.optional(),
  lift: z.union([z.boolean(), z.stringbool({ truthy: ["true"], falsy: ["false"] })]).optional(),
})

export type InsightsInput = z.input<typeof insightsQuery>

export interface RewardResults extends Results {
  id: string
  name: string
  deleted: boolean
}

export interface OfferResults extends RewardResults, HoldoutResult {}

export interface InsightsMonth extends Figures {
  /** The month's first day. */
  date: string
  /** Of the offer or the reward that was asked for. */
  results: Results | null
}

/** Amounts of money are those of orders in `currency_code`. */
export interface Insights extends Figures {
  from: string
  to: string
  time_zone: string
  currency_code: string | null
  /** At the end of the span. Null if the currency has no rate. */
  point_value: number | null
  /** False after an upgrade, until all earlier orders of guests have been read. */
  guests_complete: boolean
  /** By name. A deleted one is listed only if it has results. */
  offers: OfferResults[]
  rewards: RewardResults[]
  series: InsightsMonth[]
}

export async function insights(
  container: MedusaContainer,
  query: z.output<typeof insightsQuery>,
  now: Date
): Promise<Insights> {
  const { reports } = loyaltyOf(container)
  const today = await loadProgram(container)
  const { time_zone } = today
  const asked = spanOf(query, time_zone)
  const listings = await reports.listings()
  const chosen = chosenListing(listings, query)

  const deadline = performance.now() + CATCH_UP_MS
  const { done } = await readEarlierGuestOrders(container, () => performance.now() < deadline)
  const { from, to } = await withDefaults(asked, () => reports.spanOfResults(), time_zone, now)
  const months = periodsIn(from, to, "month", time_zone)
  const currency_code =
    query.currency_code ??
    (await mainRate(container, today))?.currency_code ??
    (await defaultCurrency(container)) ??
    null
  const rate = await closingRate(container, today, currency_code ?? "", to)

  const starts = months.map((month) => month.starts_at)
  const totals = await reports.results(starts, to, now)
  const results = (some: Total[], { id, kind }: ListingName): Results =>
    resultsOf(some, id, currency_code, kind === "offer" ? (rate?.point_value ?? 0) : 0)
  const rowsOf = (kind: ListingName["kind"]): RewardResults[] =>
    (chosen ? [chosen] : listings)
      .filter((it) => it.kind === kind)
      .flatMap((it) => {
        const own = results(totals, it)
        const isShown = chosen || !it.deleted || Object.values(own).some(Boolean)
        return isShown ? { id: it.id, name: it.name, deleted: it.deleted, ...own } : []
      })
  const offers = rowsOf("offer")
  const compared = query.lift === false ? [] : offers.map((row) => row.id)
  const holdouts = await holdoutResults(container, compared, { from, to, currency_code })

  return {
    ...{ from: from.toISOString(), to: to.toISOString(), time_zone, currency_code },
    point_value: rate?.point_value ?? null,
    ...figuresOf(totals, currency_code),
    guests_complete: done,
    offers: offers.map((row) => ({ ...row, ...(holdouts.get(row.id) ?? NO_HOLDOUT) })),
    rewards: rowsOf("reward"),
    series: months.map(({ date }, at) => {
      const own = totals.filter((it) => it.period === at + 1 && it.within_period)
      return { date, ...figuresOf(own, currency_code), results: chosen && results(own, chosen) }
    }),
  }
}

function chosenListing(
  listings: ListingName[],
  { offer_id, reward_id }: InsightsInput
): ListingName | null {
  if (offer_id && reward_id) {
    throw invalid("Ask for an offer_id or a reward_id, not both.")
  }
  const [id, kind] = offer_id ? [offer_id, "offer"] : [reward_id, "reward"]
  const chosen = listings.find((it) => it.id === id && it.kind === kind)
  if (id && !chosen) {
    throw notFound(offer_id ? "Offer" : "Reward", id)
  }
  return chosen ?? null
}
