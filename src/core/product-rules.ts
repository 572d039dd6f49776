/** The lists that a rule can name. A line needs any one of the ids, if there are any. */
export const MATCH_LISTS = [
  "product_ids",
  "variant_ids",
  "category_ids",
  "collection_ids",
  "tag_ids",
  "type_ids",
] as const

export type MatchList = (typeof MATCH_LISTS)[number]

export interface ProductRule {
  name: string
  match: Partial<Record<MatchList, string[]>> & {
    /** If given, the line must have a sale price, or must have none. */
    on_sale?: boolean
  }
  earn_multiplier: number
  /** Whether points and discount rewards may come off the line. */
  redeemable: boolean
  counts_for_tiers: boolean
}
