import type { Line, LineRule } from "./basket"

/** How the catalogue groups a product. Rules, rewards, offers and the earning hook all read this. */
export interface ProductFacts {
  /** The product's own categories, without their parents. */
  category_ids: string[]
  /** Every category above those. */
  parent_category_ids: string[]
  collection_id: string | null
  tag_ids: string[]
  type_id: string | null
}

const GROUP_LISTS = ["category_ids", "collection_ids", "tag_ids", "type_ids"] as const

export const MATCH_LISTS = ["product_ids", "variant_ids", ...GROUP_LISTS] as const

export type MatchList = (typeof MATCH_LISTS)[number]

export interface ProductRule extends LineRule {
  /** A line needs any one of the listed ids, if there are any. */
  match: Partial<Record<MatchList, string[]>> & {
    /** If given, the line must have a sale price, or must have none. */
    on_sale?: boolean
  }
}

/** Applies a program's product rules to lines. */
export class LineRules {
  /** By product id. The caller adds those of its lines, if `needsProductFacts`. */
  readonly products = new Map<string, ProductFacts | null>()
  readonly needsProductFacts: boolean
  readonly needsSalePrices: boolean
  /** By list and id: the places of the rules that name it. */
  private readonly naming = new Map<string, number[]>()
  /** The places of the rules that name no id. */
  private readonly general: number[] = []

  /** With `combinableCodes`, a line that has any other promotion takes no loyalty discount. */
  constructor(
    private readonly rules: readonly ProductRule[],
    private readonly combinableCodes?: readonly string[]
  ) {
    for (const [place, { match }] of rules.entries()) {
      const keys = keysOf(match)
      keys.forEach((key) => this.naming.set(key, [...(this.naming.get(key) ?? []), place]))
      if (keys.length === 0) {
        this.general.push(place)
      }
    }
    this.needsProductFacts = rules.some(({ match }) => GROUP_LISTS.some((it) => match[it]?.length))
    this.needsSalePrices = rules.some(({ match }) => match.on_sale !== undefined)
  }

  /** The line with what the first matching rule decides, in the place of any earlier decision. */
  apply<L extends Line>(line: L): L {
    const { combinableCodes: allowed } = this
    const isPromoted = !!allowed && !!line.promotion_codes?.some((code) => !allowed.includes(code))
    return { ...line, rule: this.ruleFor(line), discountable: line.discountable && !isPromoted }
  }

  private ruleFor({ product_id, variant_id, on_sale = false }: Line): LineRule | undefined {
    const facts = this.products.get(product_id ?? "")
    const keys = keysOf({
      product_ids: [product_id ?? ""],
      variant_ids: [variant_id ?? ""],
      category_ids: facts ? [...facts.category_ids, ...facts.parent_category_ids] : [],
      collection_ids: [facts?.collection_id ?? ""],
      tag_ids: facts?.tag_ids,
      type_ids: [facts?.type_id ?? ""],
    })
    const places = [...this.general, ...keys.flatMap((key) => this.naming.get(key) ?? [])].filter(
      (place) => (this.rules[place].match.on_sale ?? on_sale) === on_sale
    )
    if (places.length === 0) {
      return undefined
    }
    const { match: _, ...decision } = this.rules[Math.min(...places)]
    return decision
  }
}

function keysOf(match: ProductRule["match"]): string[] {
  return MATCH_LISTS.flatMap((list) => (match[list] ?? []).map((id) => `${list} ${id}`))
}
