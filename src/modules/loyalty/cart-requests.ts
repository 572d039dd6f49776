import type { GivenProduct, RedeemEntry } from "../../core/pricing/types"
import { type Db, json, sql } from "../../utils/sql"
import type { ProductBenefit } from "../../wire/rewards"

/** A line that a reward put on a cart, and what it takes to bring back the unit it replaced. */
export interface GivenLine extends GivenProduct {
  benefit: ProductBenefit
  currency_code: string
  metadata?: Record<string, unknown> | null
  /** Set if the replaced line had a custom price. */
  price?: { unit_price: string; is_tax_inclusive: boolean }
}

export interface CartEntry extends RedeemEntry {
  given?: GivenLine
  /** The shopper was last shown that this reward is used. */
  applied?: boolean
}

/** What a shopper asked for on a cart. Cart metadata would not do: anyone can write it. */
export interface CartRequest {
  customer_id: string
  entries: CartEntry[]
  /** The points that the cart's adjustments stand for now. */
  applied_points: number
}

export class CartRequests {
  constructor(private readonly db: Db) {}

  async find(cartId: string): Promise<CartRequest | null> {
    const request = await this.db.row<CartRequest>(sql`
      select customer_id, entries, applied_points from loyalty_cart where cart_id = ${cartId}`)
    return request ?? null
  }

  /** Null removes the cart's request. */
  async save(cartId: string, request: CartRequest | null): Promise<void> {
    if (!request) {
      await this.db.run(sql`delete from loyalty_cart where cart_id = ${cartId}`)
      return
    }
    await this.db.run(sql`
      insert into loyalty_cart (cart_id, customer_id, entries, applied_points)
      values (${cartId}, ${request.customer_id}, ${json(request.entries)}, ${request.applied_points})
      on conflict (cart_id) do update set customer_id = excluded.customer_id,
        entries = excluded.entries, applied_points = excluded.applied_points`)
  }
}
