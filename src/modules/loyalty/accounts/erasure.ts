import { type Db, sql } from "../../../utils/sql"

/** Removes the profiles of deleted customers and all free text about them. Their entries stay. */
export async function erase(db: Db, customerIds: string[]): Promise<void> {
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
        imported as (
          update loyalty_import_row set cells = null, birthday = null, old_birthday = null,
            problem = case when problem is not null then 'The customer has been deleted.' end
          where ${theirs}
        )
      update loyalty_entry set reason = null where ${theirs} and reason is not null`)
}
