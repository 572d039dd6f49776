import { type Db, sql } from "../../../utils/sql"
import { lockReferrals } from "../accounts/profiles"

/** Moves a birthday, choices, activations and referrals. What the kept account has set stays. */
export async function moveProfile(db: Db, from: string, into: string): Promise<void> {
  await db.run(sql`
    with moved as (delete from loyalty_activation where customer_id = ${from} returning *)
    insert into loyalty_activation (listing_id, customer_id, created_at)
    select listing_id, ${into}, created_at from moved on conflict do nothing`)
  if (
    !(await db.row(sql`
    select from loyalty_profile where customer_id = ${from} or referrer_id = ${from} limit 1`))
  ) {
    return
  }

  await lockReferrals(db)
  await db.run(sql`
    insert into loyalty_profile as kept (customer_id, birthday, birthday_set_by, notifications, referrer_id)
    select ${into}, birthday, birthday_set_by, coalesce(notifications, '{}'), referrer_id
    from (select ${from}::text as customer_id) asked left join loyalty_profile using (customer_id)
    on conflict (customer_id) do update set
      birthday = coalesce(kept.birthday, excluded.birthday),
      notifications = excluded.notifications || kept.notifications,
      referrer_id = coalesce(nullif(kept.referrer_id, ${from}), excluded.referrer_id)`)
  await db.run(sql`
    update loyalty_profile set birthday = null, referrer_id = null where customer_id = ${from}`)
  await db.run(sql`update loyalty_profile set referrer_id = ${into} where referrer_id = ${from}`)
  // If one account referred the other, directly or not, the kept one would now refer itself.
  await db.run(sql`
    with recursive chain as (
      select referrer_id from loyalty_profile where customer_id = ${into}
      union
      select above.referrer_id from chain join loyalty_profile above on above.customer_id = chain.referrer_id
    )
    update loyalty_profile set referrer_id = null
    where customer_id = ${into} and customer_id in (select referrer_id from chain)`)
}
