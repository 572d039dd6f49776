import { decimal } from "../../../core/decimal"
import type { Basis } from "../../../core/reports/statement"
import type { Total } from "../../../core/reports/totals"
import { type Db, sql, type Sql } from "../../../utils/sql"
import { DATED_BY } from "../ledger/entries"
import { EVERYONE, FACT_COLUMNS, only } from "./fact"
import { liveFacts, NEGATED, startOf, type Topic } from "./facts"
import { summaryState } from "./state"

/** Past this many customers, reading everyone's rows is quicker than correcting the summary. */
const MOST_CORRECTED = 50_000

export interface TotalsQuery {
  topics: Topic[]
  /** When each period begins. What lies before the first is period 0. */
  starts: Date[]
  end: Date
  /** Leaves out what lies before the first period, and takes whole months from their own rows. */
  monthly?: boolean
  time_zone: string
  now: Date
}

type TotalRow = Omit<Total, "revenue" | "cost"> & Record<"revenue" | "cost", string>

/**
 * Sums facts by period, exactly and up to this moment: the summary, less the stored facts of the
 * customers for whom it does not hold, plus theirs as they stand. Call it with `inSnapshot`.
 */
export async function totalsOf(db: Db, query: TotalsQuery): Promise<Total[]> {
  const { topics, starts, end, monthly } = query
  const rows = await db.rows<TotalRow>(sql`
    select topic, subject, currency_code, ${periodOf(sql`last_at`, starts)} as period,
      ${periodOf(sql`first_at`, starts)} = ${periodOf(sql`last_at`, starts)} as within_period,
      sum(count)::bigint as count, sum(customers)::bigint as customers,
      sum(repeaters)::bigint as repeaters, sum(points)::bigint as points,
      sum(revenue) as revenue, sum(cost) as cost
    from (${await currentFacts(db, query)}) facts
    where topic = any(${topics}) and last_at < ${end}
      ${monthly ? sql`and first_at >= ${starts[0]}` : sql``}
    group by 1, 2, 3, 4, 5`)
  return rows.map((row) => ({ ...row, revenue: decimal(row.revenue), cost: decimal(row.cost) }))
}

/** When the first entry is dated, and a time after which there is none. Call it with `inSnapshot`. */
export async function extentOf(
  db: Db,
  basis: Basis
): Promise<{ first: Date | null; last: Date | null }> {
  const queued = sql`customer_id = any(array(select distinct customer_id from loyalty_summary_queue))`
  const first = basis === "occurred" ? sql`first_occurred_at` : sql`first_recorded_at`
  return db.one(sql`
    select least(min(${DATED_BY[basis]}), (select ${first} from loyalty_summary_state)) as first,
      greatest(max(occurred_at), max(created_at), (select last_at from loyalty_summary_state)) as last
    from loyalty_entry where ${(await summaryState(db)) ? queued : sql`true`}`)
}

function timesOf(times: Date[]): Sql {
  return sql`${times}::timestamptz[]`
}

function periodOf(time: Sql, starts: Date[]): Sql {
  return sql`width_bucket(${time}, ${timesOf(starts)})`
}

async function currentFacts(db: Db, query: TotalsQuery): Promise<Sql> {
  const { topics, now } = query
  const state = await summaryState(db)
  const zone = state?.time_zone === query.time_zone && state.sql_time_zone
  const ids = zone ? await customersToCorrect(db, query, zone) : []
  if (!zone || ids.length > MOST_CORRECTED) {
    return liveFacts(topics, EVERYONE, now)
  }
  const stored = query.monthly
    ? await monthsAndDays(db, query, zone)
    : sql`select ${FACT_COLUMNS} from loyalty_summary where not monthly`
  const corrections = sql`
    union all
    select ${NEGATED} from loyalty_customer_summary, unnest(facts) where ${only(ids)(sql`customer_id`)}
    union all
    select ${FACT_COLUMNS} from (${liveFacts(topics, only(ids), now)}) live`
  return ids.length > 0 ? sql`${stored} ${corrections}` : stored
}

/** Those who are queued, whose points have ended unswept, or who did something on a day that is cut. */
async function customersToCorrect(
  db: Db,
  { topics, starts, end, now }: TotalsQuery,
  zone: string
): Promise<string[]> {
  const day = startOf("day", sql`boundary`, zone)
  const cutDays = await db.rows<{ day: Date }>(sql`
    select ${day} as day from unnest(${timesOf([...starts, end])}) boundary, loyalty_summary_state
    where ${day} < boundary and boundary <= last_at and ${!topics.includes("upcoming")}`)
  const onCutDays = sql`
    union select customer_id from loyalty_customer_summary
    where days && ${timesOf(cutDays.map((it) => it.day))}`
  const rows = await db.rows<{ customer_id: string }>(sql`
    select customer_id from loyalty_summary_queue
    union select customer_id from loyalty_lot where remaining > 0 and expires_at <= ${now}
    ${cutDays.length > 0 ? onCutDays : sql``}
    limit ${MOST_CORRECTED + 1}`)
  return rows.map((row) => row.customer_id)
}

/**
 * The summary's monthly rows for the months that a span holds whole, and its daily rows for the
 * rest. A month counts as whole if nothing happened in the part that is left out.
 */
async function monthsAndDays(
  db: Db,
  { topics, starts: [from, ...later], end }: TotalsQuery,
  zone: string
): Promise<Sql> {
  const beginsMonth = (time: Sql): Sql => sql`${startOf("month", time, zone)} = ${time}`
  const months = await db.one<{ since: string; until: string }>(sql`
    select (case
      when exists (select from unnest(${timesOf(later)}) start where not ${beginsMonth(sql`start`)})
        then 'infinity'
      when ${beginsMonth(sql`${from}::timestamptz`)} then ${from}::timestamptz
      when (
        select min((select min(first_at) from loyalty_summary where topic = asked and not monthly))
        from unnest(${topics}::text[]) asked
      ) >= ${from} then '-infinity'
      else coalesce(${later.at(0)}::timestamptz, 'infinity')
    end)::text as since, (case
      when last_at < ${end} then 'infinity' else ${startOf("month", sql`${end}::timestamptz`, zone)}
    end)::text as until
    from loyalty_summary_state`)
  const [since, until] = [sql`${months.since}::timestamptz`, sql`${months.until}::timestamptz`]
  const days = sql`union all select ${FACT_COLUMNS} from loyalty_summary where not monthly`
  // A range that holds no day is left out, since the wrong index for it would be read to its end.
  return sql`
    select topic, subject, currency_code, greatest(first_at, ${from}) as first_at,
      greatest(last_at, ${from}) as last_at, count, customers, repeaters, points, revenue, cost
    from loyalty_summary where monthly and first_at >= ${since} and last_at < ${until}
    ${days} and ${from} < ${since} and first_at < ${since}
    ${days} and ${until} < ${end} and first_at >= ${since} and last_at >= ${until}`
}
