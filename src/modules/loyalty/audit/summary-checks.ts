import { type Db, sql } from "../../../utils/sql"
import { EVERYONE, FACT_COLUMNS } from "../summary/fact"
import { customerSummaries, summed } from "../summary/facts"
import { inSnapshot, summaryState } from "../summary/state"
import type { Problem } from "./check"

const SHOWN_PER_CHECK = 100

const REMEDY = "Delete the row of loyalty_summary_state, and the sweep builds the summary again."

const MESSAGES = {
  summary_differs_from_records: "The customer's summary differs from their entries and purchases.",
  summary_differs_from_customers:
    "A row of the summary is not the sum of the customers' summaries.",
  summary_span_differs_from_records: "The summary's first or last time is wrong.",
}

/** Works out the summary again. A customer who is queued is not read from it, and so is not checked. */
export function summaryProblems(outer: Db): Promise<Problem[]> {
  return inSnapshot(outer, async (db) => {
    const zone = (await summaryState(db))?.sql_time_zone
    if (!zone) {
      return []
    }
    const isFolded = sql`not exists (
      select from loyalty_summary_queue queued where queued.customer_id = checked.customer_id
    )`
    const findings = await db.rows<Omit<Problem, "message"> & { code: keyof typeof MESSAGES }>(sql`
      with fresh as (${customerSummaries(EVERYONE, zone)}),
        found as (select monthly, ${FACT_COLUMNS} from loyalty_summary),
        expected as (${summed(sql`select fact.* from loyalty_customer_summary, unnest(facts) fact`, zone)})
      (
        select 'summary_differs_from_records' as code, customer_id, null as subject from (
          select customer_id from fresh full join loyalty_customer_summary stored using (customer_id)
          where fresh.facts is distinct from stored.facts or fresh.days is distinct from stored.days
        ) checked
        where ${isFolded} limit ${SHOWN_PER_CHECK}
      ) union all (
        select distinct 'summary_differs_from_customers', null, topic || ' ' || subject from (
          (table found except table expected) union all (table expected except table found)
        ) differing
        limit ${SHOWN_PER_CHECK}
      ) union all
      select 'summary_span_differs_from_records', null, null from loyalty_summary_state state
      where exists (
        select from fresh checked where ${isFolded} and (
          first_occurred_at < coalesce(state.first_occurred_at, 'infinity')
          or first_recorded_at < coalesce(state.first_recorded_at, 'infinity')
          or last_at > coalesce(state.last_at, '-infinity')
        )
      )`)
    return findings.map((it) => ({ ...it, message: `${MESSAGES[it.code]} ${REMEDY}` }))
  })
}
