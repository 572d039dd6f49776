/** One thing that changes what goods earn. */
export interface EarningReason {
  /** A product rule, the store's own earning hook, the customer's tier, or an offer. */
  type: "rule" | "store" | "tier" | "offer"
  /** The tier's or the offer's id. */
  id: string | null
  name: string | null
  multiplier: number
  /** The points that an offer adds to the whole order. Its multiplier is then 1. */
  bonus_points?: number
}

/** A line or a shipping method earns its base x each reason's multiplier x the rate. */
export interface LinePoints {
  id: string
  variant_id: string | null
  title: string | null
  /** The amount that earns, after discounts, points and refunds. */
  base: number
  /** This line's part of the points. The parts add up to the whole, which is rounded down once. */
  points: number
  reasons: EarningReason[]
}

export interface QuoteQuery {
  region_id: string
  /** At most 100. */
  variant_id: string | string[]
  /** Decides the tax in a region with several countries. By default the region's first. */
  country_code?: string
  /** One of the publishable key's. By default its first. */
  sales_channel_id?: string
}

export interface VariantQuote {
  variant_id: string
  /** What an order of one unit would earn, with every multiplier. */
  points: number
  /** What offers would add to that order. */
  bonus_points: number
  reasons: EarningReason[]
}

export interface CartQuote {
  /** What the cart's order would earn, with every multiplier. */
  points: number
  /** What offers would add to that order. */
  bonus_points: number
  lines: LinePoints[]
  /** The offers behind `bonus_points`. */
  reasons: EarningReason[]
}
