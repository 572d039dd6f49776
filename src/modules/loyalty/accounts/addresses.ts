import { createHmac } from "node:crypto"
import { emailKey } from "../../../core/imports/matching"
import { type Db, insertingAll, sql } from "../../../utils/sql"

/**
 * Which accounts have had the same address, so that a welcome bonus and a referral pay once for it.
 * The address outlives its deleted customer here, so only a hash under the store's own key is kept.
 */
export class Addresses {
  constructor(private readonly db: Db) {}

  async note(customers: readonly { id: string; email: string }[]): Promise<void> {
    if (customers.length === 0) {
      return
    }
    const { value: secret } = await this.db.one<{ value: string }>(sql`
      select value from loyalty_secret where name = 'address_hash'`)
    const rows = customers.map(({ id, email }) => ({
      hash: createHmac("sha256", secret).update(emailKey(email)).digest("base64"),
      customer_id: id,
    }))
    await this.db.run(sql`${insertingAll("loyalty_address", rows)} on conflict do nothing`)
  }
}
