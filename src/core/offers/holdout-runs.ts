import { latest } from "../calendar"
import type { Offer } from "./types"

/** A time in which an offer was not paused, and held out one share. Null while it goes on. */
export interface HoldoutRun {
  share: number
  since: Date
  until: Date | null
}

/** What a holdout's two groups are compared over. */
export interface Comparison {
  share: number
  /** Every run with that share. A purchase counts if it was matched with the offers in one. */
  runs: HoldoutRun[]
  /** When customers could first have the offer with that share, whatever the span. */
  started_at: Date
  /** The span, cut to the offer's own dates. A purchase counts if it took place in it. */
  from: Date
  to: Date
  /** The end of the span, the offer or its last run, whichever is first. */
  ended_at: Date
}

const earliest = (first: Date, other: Date | string | null): Date =>
  other && new Date(other) < first ? new Date(other) : first

/** The comparison for the last share that began before a span's end. Null if it was over by then. */
export function comparisonIn(
  span: { from: Date; to: Date },
  { publish_at, expire_at }: Pick<Offer, "publish_at" | "expire_at">,
  all: readonly HoldoutRun[]
): Comparison | null {
  // A till's purchase can be dated before the offer that it got, so a span before any run is tried too.
  const { share } = all.filter(({ since }) => since < span.to).at(-1) ?? all[0]
  const runs = all.filter((run) => run.share === share)
  const published = publish_at ? new Date(publish_at) : null
  const [from, to] = [latest(span.from, published), earliest(span.to, expire_at)]
  const ended_at = earliest(to, runs[runs.length - 1].until)
  return from < ended_at
    ? { share, runs, started_at: latest(runs[0].since, published), from, to, ended_at }
    : null
}
