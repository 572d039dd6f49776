import { joined, sql, type Sql } from "../../../utils/sql"
import { eachMeasure, FACT_COLUMNS, KEY, type Scope } from "./fact"
import { ledgerFacts, upcomingFacts } from "./ledger-facts"
import { resultFacts } from "./result-facts"

const FACTS = {
  occurred: (scope, now) => ledgerFacts("occurred", scope, now),
  recorded: (scope, now) => ledgerFacts("recorded", scope, now),
  upcoming: upcomingFacts,
  results: resultFacts,
} satisfies Record<string, (scope: Scope, now: Date | null) => Sql>

export type Topic = keyof typeof FACTS

/** Customers' facts as they stand, at their exact times. Without `now`, no lot has ended. */
export function liveFacts(topics: readonly Topic[], scope: Scope, now: Date | null): Sql {
  const each = topics.map(
    (topic) => sql`select ${topic}::text as topic, * from (${FACTS[topic](scope, now)}) facts`
  )
  return joined(each, " union all ")
}

/** `least` is for a zone whose clocks show midnight twice, where PostgreSQL takes the second. */
export function startOf(unit: "day" | "month", time: Sql, timeZone: string): Sql {
  return sql`least(${time}, date_trunc(${unit}, ${time}, ${timeZone}))`
}

/** How far ahead points expire is counted from this moment, so their facts go by the hour. */
function bucketOf(time: Sql, timeZone: string): Sql {
  return sql`case topic when 'upcoming' then date_trunc('hour', ${time}, 'UTC')
    else ${startOf("day", time, timeZone)} end`
}

export const SUMS = eachMeasure((it) => sql`sum(${it}) as ${it}`)

export const NOT_ALL_ZERO = sql`(${eachMeasure((it) => sql`${it} <> 0`, " or ")})`

export const NEGATED = sql`${KEY}, ${eachMeasure((it) => sql`-${it}`)}`

/** Each customer's row of `loyalty_customer_summary` as it should be, and their first and last times. */
export function customerSummaries(scope: Scope, timeZone: string): Sql {
  const topics = Object.keys(FACTS) as Topic[]
  return sql`
    select customer_id,
      coalesce(array_agg(distinct last_at) filter (where topic <> 'upcoming'), '{}')
        || array_agg(distinct first_at) filter (where first_at < last_at) as days,
      coalesce(
        array_agg((${FACT_COLUMNS})::loyalty_fact order by ${KEY}) filter (where ${NOT_ALL_ZERO}), '{}'
      ) as facts,
      min(earliest) filter (where topic = 'occurred') as first_occurred_at,
      min(earliest) filter (where topic = 'recorded') as first_recorded_at,
      max(latest) filter (where topic <> 'upcoming') as last_at
    from (
      select customer_id, topic, subject, currency_code,
        ${bucketOf(sql`first_at`, timeZone)} as first_at, ${bucketOf(sql`last_at`, timeZone)} as last_at,
        ${SUMS}, min(first_at) as earliest, max(last_at) as latest
      from (${liveFacts(topics, scope, null)}) live group by 1, 2, 3, 4, 5, 6
    ) bucketed
    group by customer_id`
}

/** The rows of `loyalty_summary` that some customers' stored facts add up to. */
export function summed(facts: Sql, timeZone: string): Sql {
  const grain = (time: Sql): Sql =>
    sql`case when monthly then ${startOf("month", time, timeZone)} else ${time} end as ${time}`
  return sql`
    select * from (
      select monthly, topic, subject, currency_code, ${grain(sql`first_at`)}, ${grain(sql`last_at`)}, ${SUMS}
      from (select ${KEY}, ${SUMS} from (${facts}) facts group by ${KEY}) daily,
        (values (false), (true)) grains (monthly)
      group by 1, 2, 3, 4, 5, 6
    ) sums where ${NOT_ALL_ZERO}`
}
