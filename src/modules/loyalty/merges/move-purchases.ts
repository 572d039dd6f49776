import { type Db, sql } from "../../../utils/sql"

/** Locks the purchases that name an account: as their owner, their spender or their referrer. */
export async function lockPurchases(db: Db, customerId: string): Promise<string[]> {
  const rows = await db.rows<{ id: string }>(sql`
    select id from loyalty_purchase where id = any(array(
      select id from loyalty_purchase where customer_id = ${customerId}
      union
      select id from loyalty_purchase
      where spender_id = ${customerId} and spender_id is distinct from customer_id
      union
      select purchase_id from loyalty_award where customer_id = ${customerId}
      union
      select id from loyalty_profile join loyalty_purchase using (customer_id)
      where referrer_id = ${customerId} and strpos(offers::text, ${JSON.stringify(customerId)}) > 0
    ))
    order by id for update`)
  return rows.map(({ id }) => id)
}

/** The new revision makes a settlement that read one of them before the merge start again. */
export async function movePurchases(
  db: Db,
  purchaseIds: string[],
  from: string,
  into: string,
  now: Date
): Promise<void> {
  await db.run(sql`
    update loyalty_purchase set
      customer_id = case customer_id when ${from} then ${into} else customer_id end,
      spender_id = case spender_id when ${from} then ${into} else spender_id end,
      buyer_id = coalesce(buyer_id, customer_id),
      former_customer_ids = former_customer_ids
        || case customer_id when ${from} then array[customer_id] end,
      offers = replace(offers::text, ${JSON.stringify(from)}, ${JSON.stringify(into)})::jsonb,
      revision = revision + 1, updated_at = ${now}
    where id = any(${purchaseIds})`)
}
