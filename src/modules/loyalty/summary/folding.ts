import { type Db, identifier, joined, sql } from "../../../utils/sql"
import { currentProgram } from "../shared/programs"
import { eachMeasure, FACT_COLUMNS, KEY, only } from "./fact"
import { customerSummaries, NEGATED, NOT_ALL_ZERO, summed } from "./facts"
import { BUYER } from "./result-facts"
import { type SummaryState, summaryState } from "./state"

/** The tables whose triggers queue a customer. */
const SOURCES = [
  "loyalty_entry",
  "loyalty_lot",
  "loyalty_purchase",
  "loyalty_award",
  "loyalty_redemption",
  "loyalty_voucher",
  "loyalty_guest_order",
]

/** Writes the summary. Nothing else does, so no purchase ever waits for its rows. */
export class Folding {
  constructor(private readonly db: Db) {}

  /** Brings some queued customers' part of the summary up to date, and returns their number. */
  fold(limit: number): Promise<number> {
    return this.db.transaction(async (db) => {
      await db.run(sql`
        select pg_advisory_xact_lock(hashtext('loyalty_summary')); set local jit = off`)
      const { time_zone } = await currentProgram(db)
      const stored = await summaryState(db)
      const state = stored?.time_zone === time_zone ? stored : await startAgain(db, time_zone)
      const queued = await db.rows<{ customer_id: string }>(sql`
        select distinct customer_id from loyalty_summary_queue order by customer_id limit ${limit}`)
      const ids = queued.map((row) => row.customer_id)
      if (ids.length > 0) {
        await replaceFacts(db, ids, state.sql_time_zone)
      }
      return ids.length
    })
  }
}

/** Empties the summary and queues everyone. Answers stay right meanwhile, since they read the queue. */
async function startAgain(db: Db, time_zone: string): Promise<SummaryState> {
  const sql_time_zone = await db
    .attempt((it) => it.run(sql`select date_trunc('day', now(), ${time_zone})`))
    .then(
      () => time_zone,
      () => "UTC"
    )
  const everyone = SOURCES.map((table) => sql`select customer_id from ${identifier(table)}`)
  await db.run(sql`
    delete from loyalty_summary_state; delete from loyalty_customer_summary; delete from loyalty_summary`)
  await db.run(sql`
    with started as (insert into loyalty_summary_state values (true, ${time_zone}, ${sql_time_zone})),
      emptied as (delete from loyalty_summary_queue)
    insert into loyalty_summary_queue
    select * from (${joined(everyone, " union ")} union select ${BUYER} from loyalty_purchase) everyone
    where customer_id is not null`)
  return { time_zone, sql_time_zone }
}

/** One statement, so a change that it does not see keeps its place in the queue. */
async function replaceFacts(db: Db, customerIds: string[], timeZone: string): Promise<void> {
  const theirs = only(customerIds)(sql`customer_id`)
  const difference = sql`
    select fact.* from fresh, unnest(facts) fact
    union all
    select ${NEGATED} from loyalty_customer_summary, unnest(facts) where ${theirs}`
  const emptied = await db.rows<{ place: string }>(sql`
    with fresh as (${customerSummaries(only(customerIds), timeZone)}),
      taken as (delete from loyalty_summary_queue where ${theirs}),
      saved as (
        insert into loyalty_customer_summary select customer_id, days, facts from fresh
        on conflict (customer_id) do update set days = excluded.days, facts = excluded.facts
      ), gone as (
        delete from loyalty_customer_summary
        where ${theirs} and customer_id not in (select customer_id from fresh)
      ), widened as (
        update loyalty_summary_state set
          first_occurred_at = least(first_occurred_at, (select min(first_occurred_at) from fresh)),
          first_recorded_at = least(first_recorded_at, (select min(first_recorded_at) from fresh)),
          last_at = greatest(last_at, (select max(last_at) from fresh))
      ), added as (
        insert into loyalty_summary as total (monthly, ${FACT_COLUMNS}) ${summed(difference, timeZone)}
        on conflict (monthly, ${KEY})
        do update set ${eachMeasure((it) => sql`${it} = total.${it} + excluded.${it}`)}
        returning ctid::text as place, ${NOT_ALL_ZERO} as in_use
      )
    select place from added where not in_use`)
  if (emptied.length > 0) {
    await db.run(sql`
      delete from loyalty_summary where ctid = any(${emptied.map((row) => row.place)}::tid[])`)
  }
}
