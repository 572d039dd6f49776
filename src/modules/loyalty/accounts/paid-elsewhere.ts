// Awards that a person has had in another account: one that had their address, or one that their
// own was merged into.
import { firstOrderKey, SIGNUP_KEY } from "../../../core/offers/offer-terms"
import { type Db, sql, type Sql } from "../../../utils/sql"

/** The same person's other accounts. `byAddress` adds those that have had the same address. */
function otherAccounts(customerId: string, { byAddress }: { byAddress: boolean }): Sql {
  return sql`
    with recursive same (customer_id) as (
      select ${customerId}::text
      union
      select other.customer_id from loyalty_address own join loyalty_address other using (hash)
      where ${byAddress} and own.customer_id = ${customerId}
      union
      select later.customer_id from same
      join loyalty_merge later on later.from_customer_id = same.customer_id
    )
    select customer_id from same where customer_id <> ${customerId}`
}

/** Leaves out the offers that have paid for this occasion. One welcome bonus rules out all. */
export async function notPaidElsewhere<Offer extends { id: string }>(
  db: Db,
  { customer_id, key, offers }: { customer_id: string; key: string; offers: Offer[] }
): Promise<Offer[]> {
  const isWelcome = key === SIGNUP_KEY
  const paid = await db.rows<{ offer_id: string }>(sql`
    select offer_id from loyalty_award
    where customer_id = any(array(${otherAccounts(customer_id, { byAddress: isWelcome })}))
      and key = ${key} and times > 0`)
  return offers.filter(({ id }) => !paid.some(({ offer_id }) => isWelcome || offer_id === id))
}

/** Whether a referral has paid for the first order of another of this person's accounts. */
export function wasReferredBefore(customerId: string): Sql {
  return sql`exists (
    select from loyalty_award join loyalty_offer offer on offer.id = offer_id
    where times > 0 and offer.trigger ->> 'type' = 'referral' and key = any(array(
      select ${firstOrderKey("")}::text || customer_id
      from (${otherAccounts(customerId, { byAddress: true })}) other
    ))
  )`
}
