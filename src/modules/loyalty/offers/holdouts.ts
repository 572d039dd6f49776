import type { HoldoutRun } from "../../../core/offers/holdout-runs"
import type { Offer } from "../../../core/offers/types"
import { type Db, sql, type Sql } from "../../../utils/sql"

/** Records that an offer's holdout has begun, changed its share, or stopped. */
export function notingHoldout(offerId: string, now: Date): Sql {
  const share = sql`case when discontinued then 0 else holdout_share end`
  return sql`
    insert into loyalty_holdout (offer_id, share, since)
    select id, ${share}, ${now} from loyalty_offer offer
    where id = ${offerId} and ${share} <> coalesce(
      (select share from loyalty_holdout where offer_id = offer.id order by sequence desc limit 1), 0
    )`
}

/** When offers ran with a holdout. */
export class Holdouts {
  constructor(private readonly db: Db) {}

  /** Those of some offers that ever had a holdout, deleted ones too, each with its runs, oldest first. */
  async ofOffers(offerIds: string[]): Promise<{ offer: Offer; runs: HoldoutRun[] }[]> {
    const rows = await this.db.rows<HoldoutRun & { id: string; definition: Offer }>(sql`
      select offer.id, definition, share, since,
        coalesce(lead(since) over (partition by offer.id order by sequence), deleted_at) as until
      from loyalty_holdout join loyalty_offer offer on offer.id = offer_id
      where offer_id = any(${offerIds}) order by sequence`)
    const found = new Map<string, { offer: Offer; runs: HoldoutRun[] }>()
    for (const { id, definition, ...run } of rows.filter(({ share }) => share > 0)) {
      found.set(id, { offer: { ...definition, id }, runs: [...(found.get(id)?.runs ?? []), run] })
    }
    return [...found.values()]
  }
}
