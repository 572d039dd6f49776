// An account has one award for each offer, cause and purchase. A merge keeps what both accounts
// were given, so awards that would then be the same get keys of their own first.
import { AS_FRIEND, firstOrderKey } from "../../../core/offers/offer-terms"
import { type Db, sql, type Sql } from "../../../utils/sql"
import type { Ledger } from "../ledger/ledger"
import { awardRows } from "../offers/award-rows"
import { lockListings, reduceAward } from "../offers/giving"
import { currentProgram } from "../shared/programs"

/** The awards of some accounts, and those that their orders gave to a referrer. */
function awardsOf(customerIds: string[]): Sql {
  return sql`id = any(array(
    select id from loyalty_award where customer_id = any(${customerIds})
    union
    select won.id from loyalty_purchase purchase join loyalty_award won on purchase_id = purchase.id
    where purchase.customer_id = any(${customerIds})
    union
    select id from loyalty_award where key = any(${customerIds.map(firstOrderKey)}) and times > 0
  ))`
}

/** An award's owner and key after the merge. */
function merged(from: string, into: string): Sql {
  return sql`
    case customer_id when ${from} then ${into} else customer_id end,
    replace(key, ${firstOrderKey(from)}, ${firstOrderKey(into)})`
}

/** Prepares for `moveAwards`. Returns the purchases of either account that paid the other. */
export async function separateAwards(db: Db, from: Ledger, into: Ledger): Promise<string[]> {
  const both = [from.customerId, into.customerId]
  const crossed = await db.rows<{ id: string }>(sql`
    select distinct purchase.id
    from loyalty_award won join loyalty_purchase purchase on purchase.id = purchase_id
    where won.customer_id = any(${both}) and purchase.customer_id = any(${both})
      and won.customer_id <> purchase.customer_id`)
  await db.run(sql`
    update loyalty_award won set key = key || ${AS_FRIEND}
    from loyalty_purchase purchase, jsonb_array_elements(offers -> 'claims') claim
    where purchase.id = purchase_id and won.customer_id = any(${both}) and not counted
      and won.customer_id = purchase.customer_id and claim ->> 'offer_id' = offer_id
      and claim ->> 'referrer_id' = any(array_remove(${both}::text[], won.customer_id))`)

  const twins = await awardRows(
    db,
    sql`id = any(array(
      select id from (
        select id, row_number() over (
          partition by ${merged(from.customerId, into.customerId)}, offer_id, purchase_id
          order by times - owed desc, unpaid, given desc, id
        ) as place
        from loyalty_award where ${awardsOf(both)}
      ) ranked where place > 1
    ))`
  )
  // A tier's award that still waits for its orders could not be taken back under another key.
  const waiting = twins.filter((row) => !row.purchase_id && (row.unpaid || row.given < row.times))
  await lockListings(
    db,
    waiting.map((row) => row.offer_id),
    []
  )
  for (const row of waiting) {
    const ledger = row.customer_id === from.customerId ? from : into
    await reduceAward(
      { db, ledger, policy: await currentProgram(db), cause: {} },
      row,
      row.times - row.owed
    )
  }
  await db.run(sql`
    update loyalty_award set key = key || ':' || id where id = any(${twins.map(({ id }) => id)})`)
  return crossed.map(({ id }) => id)
}

/** Call it before the purchases move. */
export async function moveAwards(db: Db, from: string, into: string): Promise<void> {
  await db.run(sql`
    update loyalty_award set (customer_id, key) = (${merged(from, into)}) where ${awardsOf([from])}`)
}
