import { decimal } from "../../../core/decimal"
import type { Standing } from "../../../core/imports/standing"
import { normalCode } from "../../../core/rewards/vouchers"
import type { TierEntitlement } from "../../../core/tiers/entitlements"
import type { Spend } from "../../../core/tiers/window"
import { type Db, insertingAll, sql, type Sql } from "../../../utils/sql"

export type NewStanding = Standing & { position: number; customer_id: string }

/** The code that a customer brought from their old program, if any. */
export function importedCodeOf(customerId: string): Sql {
  return sql`(
    select referral_code from loyalty_imported_standing
    where customer_id = ${customerId} and referral_code is not null order by sequence desc limit 1)`
}

/** The owners of referral codes, their own or imported ones, by `normalCode`. */
export function ownersOfCodes(keys: string[]): Sql {
  return sql`(
    select customer_id, referral_code as key from loyalty_profile where referral_code = any(${keys})
    union
    select customer_id, referral_key from loyalty_imported_standing where referral_key = any(${keys}))`
}

/** The latest imported spend of these customers in each currency. */
export function importedSpends(customerIds: string[]): Sql {
  return sql`(
    select distinct on (customer_id, currency_code) customer_id, currency_code, spend, created_at
    from loyalty_imported_standing where customer_id = any(${customerIds}) and spend is not null
    order by customer_id, currency_code, sequence desc)`
}

/**
 * The tiers, spend and referral codes that imports have brought. A customer's latest of each counts,
 * so a file sent again doubles nothing, and an undo uncovers what was there before.
 */
export class ImportedStandings {
  constructor(private readonly db: Db) {}

  async add(import_id: string, standings: readonly NewStanding[], now: Date): Promise<void> {
    const rows = standings.map(({ position, customer_id, referral_code = null, ...it }) => ({
      ...{ import_id, position, customer_id, created_at: now },
      ...{ tier_id: it.tier_id ?? null, tier_until: it.tier_until ?? null },
      ...{ spend: it.spend ?? null, currency_code: it.currency_code ?? null },
      ...{ referral_code, referral_key: referral_code && normalCode(referral_code) },
    }))
    if (rows.length > 0) {
      await this.db.run(insertingAll("loyalty_imported_standing", rows))
    }
  }

  /** Removes those of some rows of an import, and returns the customers whose tier may change. */
  async remove(rows: Sql): Promise<string[]> {
    const gone = await this.db.rows<{ customer_id: string }>(sql`
      with gone as (delete from loyalty_imported_standing where ${rows} returning *)
      select distinct customer_id from gone where tier_id is not null or spend is not null`)
    return gone.map((row) => row.customer_id)
  }

  /** By `normalCode`, who has each of these codes. */
  async codeOwners(codes: string[]): Promise<Map<string, string>> {
    const rows = await this.db.rows<{ key: string; customer_id: string }>(
      sql`select * from ${ownersOfCodes(codes.map(normalCode))} owners`
    )
    return new Map(rows.map((row) => [row.key, row.customer_id]))
  }

  /** By customer, the tier that they hold at least. */
  async tiers(customerIds: string[]): Promise<Map<string, TierEntitlement[]>> {
    const rows = await this.db.rows<{
      customer_id: string
      tier_id: string
      until: Date | null
    }>(sql`
      select distinct on (customer_id) customer_id, tier_id, tier_until as until
      from loyalty_imported_standing where customer_id = any(${customerIds}) and tier_id is not null
      order by customer_id, sequence desc`)
    return new Map(
      rows.map(({ customer_id, ...it }) => [customer_id, [{ ...it, source: "imported" }]])
    )
  }

  /** The latest imported spend of some customers in each currency. */
  async spends(customerIds: string[]): Promise<(Spend & { customer_id: string })[]> {
    const rows = await this.db.rows<
      Omit<Spend, "amount"> & { customer_id: string; spend: string }
    >(sql`
      select customer_id, currency_code, spend, created_at as occurred_at
      from ${importedSpends(customerIds)} imported`)
    return rows.map(({ spend, ...row }) => ({ ...row, amount: decimal(spend) }))
  }

  async dropTier(customerId: string): Promise<void> {
    await this.db.run(sql`
      update loyalty_imported_standing set tier_id = null where customer_id = ${customerId}`)
  }
}
