import type { MedusaContainer } from "@medusajs/framework/types"
import { nameInLocale } from "../../core/points-name"
import { priceBasket } from "../../core/pricing/price-basket"
import { obstacleTo } from "../../core/pricing/sellable"
import type { Pricing } from "../../core/pricing/types"
import { ours, pointsLabel, sameAdjustments } from "../../medusa/adjustments"
import type { PartRow } from "../../medusa/amounts"
import { Forecast } from "../../medusa/cart/forecast"
import { forecastShipping } from "../../medusa/cart/forecast-shipping"
import { basketOfCart, type CartRow } from "../../medusa/cart/read-cart"
import { give, isStillGiven, takeBack, withGrantedQuantity } from "../../medusa/cart/reward-lines"
import { withPricing } from "../../medusa/cart/totals"
import type { CartEntry } from "../../modules/loyalty/cart-requests"
import { learnProducts } from "../earning/line-rules"
import type { CartPricingRequest } from "./pricing-request"

/** A cart as it would be with a request's points and rewards applied. */
export interface Quote {
  /** The cart as it will be. */
  cart: CartRow
  /** One for each of the pricing's outcomes, with the line that its reward gives. */
  entries: CartEntry[]
  pricing: Pricing
  /** Medusa must work out its promotions and shipping again once this is written. */
  changes_shipping: boolean
  estimated: boolean
}

/**
 * Adding or removing a line changes promotions, which can undo a reward's minimum and so change the
 * lines again. A few rounds settle that.
 */
const MAX_ROUNDS = 4

/**
 * Prices a request on a cart. Lines of `earlier` rewards that it no longer asks for are removed.
 */
export async function quoteCart(
  container: MedusaContainer,
  stored: CartRow,
  request: CartPricingRequest,
  earlier: readonly CartEntry[]
): Promise<Quote> {
  const draft = new Draft(new Forecast(container, stored.id), stored, request)
  await draft.dropLostLines(earlier)
  for (let round = 0; round < MAX_ROUNDS; round++) {
    await draft.followPromotions()
    if (!(await draft.fitLines())) {
      break
    }
  }

  const linesMoved = draft.cart !== stored
  let quote = draft.priced()
  let shipping = { moved: null as CartRow | null, estimated: false }
  if (linesMoved || !hasSameAdjustments(stored.items, quote.cart.items)) {
    shipping = await forecastShipping(draft.forecast, quote)
    quote = shipping.moved ? draft.priced(shipping.moved) : quote
  }
  const { moved, estimated } = shipping
  return { ...quote, changes_shipping: linesMoved || moved !== null || estimated, estimated }
}

/** Whether two versions of the same parts, in the same order, have the same loyalty discounts. */
export function hasSameAdjustments(parts: readonly PartRow[], wanted: readonly PartRow[]): boolean {
  return parts.every((part, index) => sameAdjustments(ours(part), ours(wanted[index])))
}

/** A cart and its entries, while product rewards add and remove lines. */
class Draft {
  private entries: CartEntry[]
  private readonly variants
  /** The cart that Medusa's promotions were last worked out for. */
  private promoted: CartRow
  private last?: { basis: CartRow; entries: CartEntry[]; pricing: Pricing }

  constructor(
    readonly forecast: Forecast,
    public cart: CartRow,
    private readonly request: CartPricingRequest
  ) {
    this.entries = [...request.entries]
    this.variants = new Map(request.wallet.variants)
    this.promoted = cart
  }

  priced(basis = this.cart): Pick<Quote, "cart" | "entries" | "pricing"> {
    const { pricing } = this.pricingOf(basis)
    const entries = this.entries.map((entry, index) => ({
      ...entry,
      applied: pricing.outcomes[index].use ? true : undefined,
    }))
    const label = pointsLabel(nameInLocale(this.request.program.points_name, basis.locale))
    return { cart: withPricing(basis, pricing, label), entries, pricing }
  }

  /**
   * Drops the rewards whose line the shopper removed. A reward whose product became unsellable
   * stays in the request, so that the preview says why and the line can return later.
   */
  async dropLostLines(earlier: readonly CartEntry[]): Promise<void> {
    const onCart = new Set(this.cart.items.map(({ id }) => id))
    const isLost = ({ given }: CartEntry): boolean => !!given && !onCart.has(given.line_id)
    const isStillAsked = ({ given }: CartEntry): boolean =>
      this.request.mode === "ask" || (!!given && !!obstacleTo(given.benefit, this.variants))
    this.entries = this.entries.flatMap((entry) =>
      !isLost(entry) ? entry : isStillAsked(entry) ? { ...entry, given: undefined } : []
    )
    const kept = new Set(this.entries.map(({ given }) => given?.line_id))
    for (const { given } of earlier) {
      if (given && !kept.has(given.line_id)) {
        this.cart = await takeBack(this.forecast, this.cart, given)
      }
    }
  }

  async followPromotions(): Promise<void> {
    if (this.cart !== this.promoted) {
      await learnProducts(this.forecast.container, this.request.rules, this.cart.items)
      this.cart = this.promoted = await this.forecast.promotions(this.priced().cart, this.entries)
    }
  }

  /** Adds and removes lines as the pricing says, and returns whether any changed. */
  async fitLines(): Promise<boolean> {
    const before = this.cart
    for (const [index, outcome] of this.pricingOf(before).pricing.outcomes.entries()) {
      const entry = this.entries[index]
      let { given } = entry
      if (given && isStillGiven(entry, outcome)) {
        this.cart = withGrantedQuantity(this.cart, given)
      } else if (given) {
        this.cart = await takeBack(this.forecast, this.cart, given)
        if (outcome.refusal) {
          // Without its line the reward might qualify again, and be added and removed for ever.
          this.variants.set(given.benefit.variant_id, outcome.refusal)
        }
        given = undefined
      } else if (outcome.given) {
        const added = await give(this.forecast, this.cart, outcome)
        this.cart = added?.cart ?? this.cart
        given = added?.given
      }
      if (given !== entry.given) {
        this.entries = this.entries.map((it, at) => (at === index ? { ...it, given } : it))
      }
    }
    return this.cart !== before
  }

  private pricingOf(basis: CartRow): { pricing: Pricing } {
    const { entries, request, variants } = this
    if (this.last?.basis !== basis || this.last.entries !== entries) {
      const wallet = { ...request.wallet, variants }
      const pricing = priceBasket(basketOfCart(basis), { ...request, entries, wallet })
      this.last = { basis, entries, pricing }
    }
    return this.last
  }
}
