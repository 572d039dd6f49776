import { emailKey } from "../../../core/imports/matching"
import { firstOrderKey, SIGNUP_KEY } from "../../../core/offers/offer-terms"
import { type Db, sql } from "../../../utils/sql"
import { mergedInto } from "./waiting"

/**
 * Removes the profiles of deleted customers and all free text about them, also in the waiting
 * accounts that they claimed. Their entries stay.
 */
export function erase(outer: Db, customerIds: string[]): Promise<void> {
  return outer.transaction(async (db) => {
    const sources = [...(await mergedInto(db, customerIds)).values()].flat()
    // An address that has new points since is still somebody's to claim.
    const claimed = await db.rows<{ customer_id: string }>(sql`
      delete from loyalty_waiting waiting using loyalty_account account
      where waiting.customer_id = any(${sources}) and account.customer_id = waiting.customer_id
        and balance = 0 and not exists (select from loyalty_purchase where customer_id = account.customer_id)
      returning waiting.customer_id`)
    await eraseText(db, [...customerIds, ...claimed.map((row) => row.customer_id)])
    // The hash of an address is kept only to stop a second welcome bonus or referral.
    await db.run(sql`
      delete from loyalty_address own where customer_id = any(${customerIds})
        and not exists (select from loyalty_merge where from_customer_id = own.customer_id)
        and not exists (
          select from loyalty_award where times > 0 and (
            (customer_id = own.customer_id and key = ${SIGNUP_KEY})
            or key = ${firstOrderKey("")}::text || own.customer_id
          )
        )`)
  })
}

/** Removes addresses from their waiting accounts, and from the rows that an import left out. */
export function eraseAddresses(outer: Db, addresses: { email: string; by: Date }[]): Promise<void> {
  const asked = sql`
    unnest(
      ${addresses.map(({ email }) => emailKey(email))}::text[],
      ${addresses.map(({ by }) => by.toISOString())}::timestamptz[]
    ) as asked (email, until)`
  return outer.transaction(async (db) => {
    const erased = await db.rows<{ customer_id: string }>(sql`
      delete from loyalty_waiting waiting using ${asked}
      where waiting.email = asked.email and created_at <= until returning customer_id`)
    await eraseText(
      db,
      erased.map((row) => row.customer_id)
    )
    await db.run(sql`
      update loyalty_import_row set cells = null, problem = 'The address has been erased.'
      from ${asked}, loyalty_import job
      where problem is not null and lower(trim(cells ->> 'email')) = asked.email
        and job.id = import_id and job.created_at <= until`)
  })
}

async function eraseText(db: Db, customerIds: string[]): Promise<void> {
  const theirs = sql`customer_id = any(${customerIds})`
  await db.run(sql`
      with requests as (delete from loyalty_request where ${theirs}),
        profiles as (delete from loyalty_profile where ${theirs}),
        referred as (
          update loyalty_profile set referrer_id = null
          where referrer_id = any(${customerIds}) and not ${theirs}
        ),
        exclusions as (delete from loyalty_exclusion where ${theirs}),
        notices as (delete from loyalty_notice where ${theirs}),
        standings as (delete from loyalty_imported_standing where ${theirs}),
        imported as (
          update loyalty_import_row set cells = null, warning = null, birthday = null, old_birthday = null,
            problem = case when problem is not null then 'The customer has been deleted.' end
          where ${theirs}
        )
      update loyalty_entry set reason = null, note = null
      where ${theirs} and (reason is not null or note is not null)`)
}
