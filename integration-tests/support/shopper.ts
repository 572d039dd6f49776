import type { Api } from "./api"
import { type Card, Cart, type RedeemEntry } from "./cart"
import type { Catalog, Item, Market, PromotionSpec, ShippingPrice } from "./catalog"

export interface CartOptions extends Market {
  /** Without it the cart has no shipping method. */
  shipping?: ShippingPrice
  promotion?: string | PromotionSpec
  /** Order-level points. */
  points?: number
  redeem?: RedeemEntry[]
}

/** A registered customer, or a guest if `id` is null. */
export class Shopper {
  constructor(
    readonly api: Api,
    private readonly catalog: Catalog,
    readonly id: string | null,
    readonly email: string
  ) {}

  async cart(items: Item[], options: CartOptions = {}) {
    const region = await this.catalog.region(options)
    const { cart: data } = await this.api.post("/store/carts", {
      region_id: region.id,
      email: this.email,
      shipping_address: { country_code: region.country },
      items: await this.catalog.lines(items, options),
    })
    const cart = new Cart(this.api, this.catalog, options, data)
    if (options.shipping !== undefined) await cart.ship(options.shipping)
    if (options.promotion) await cart.promote(options.promotion)
    if (options.redeem) await cart.redeem(options.redeem)
    if (options.points !== undefined) await cart.usePoints(options.points)
    return cart
  }

  /** Answers the order. Its payment is authorised, not captured. */
  async buy(items: Item[], options: CartOptions & { card?: Card } = {}) {
    return (await this.cart(items, options)).checkout(options.card)
  }

  /** `{ points, pending_points, next_expiry }` */
  account() {
    return this.api.get("/store/customers/me/loyalty-points")
  }

  /** Newest first. */
  async history() {
    return (await this.api.get("/store/customers/me/loyalty-points/history?limit=100")).entries
  }

  async expectBalance(points: number, { pending = 0 } = {}) {
    expect(await this.account()).toMatchObject({ points, pending_points: pending })
  }

  /** Every entry as `[type, points]`, oldest first. */
  async expectHistory(...entries: [string, number][]) {
    expect((await this.history()).map(({ type, points }) => [type, points]).reverse()).toEqual(
      entries
    )
  }
}
