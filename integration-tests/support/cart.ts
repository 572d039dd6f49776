import type { Api } from "./api"
import {
  type Catalog,
  type Item,
  type Market,
  PAYMENT_PROVIDER,
  type PromotionSpec,
  type ShippingPrice,
} from "./catalog"

export interface RedeemEntry {
  reward_id?: string
  voucher_id?: string
  amount?: number
  target?: string
}

export interface Card {
  /** What the payment provider answers; by default `authorized`. */
  status?: "authorized" | "captured" | "error" | "requires_more"
  delay_ms?: number
}

/** A redeem entry for points. Without an amount it asks for as many as possible. */
export function points(amount?: number, target?: string): RedeemEntry {
  return { reward_id: "points", amount, target }
}

/** A cart, driven as a storefront would. Each change answers the cart of that same response. */
export class Cart {
  readonly id: string
  readonly path: string

  constructor(
    readonly api: Api,
    private readonly catalog: Catalog,
    private readonly market: Market,
    /** The cart as the store last answered it. */
    public data
  ) {
    this.id = data.id
    this.path = `/store/carts/${data.id}`
  }

  /** The same cart in someone else's hands. */
  through(api: Api) {
    return new Cart(api, this.catalog, this.market, this.data)
  }

  /** The id of the line with this unit price. */
  line(price: number): string {
    return this.data.items.find((item) => item.unit_price === price).id
  }

  read() {
    return this.keep(this.api.get(this.path))
  }

  update(fields: object) {
    return this.change("", fields)
  }

  async add(item: Item) {
    const [line] = await this.catalog.lines([item], this.market)
    return this.change("/line-items", line)
  }

  setQuantity(lineId: string, quantity: number) {
    return this.change(`/line-items/${lineId}`, { quantity })
  }

  async remove(lineId: string) {
    return (this.data = (await this.api.delete(`${this.path}/line-items/${lineId}`)).parent)
  }

  async ship(price: ShippingPrice) {
    const option_id = await this.catalog.shippingOption(price, this.market)
    return this.change("/shipping-methods", { option_id })
  }

  /** Enters a code, or that of a new promotion. */
  async promote(promotion: string | PromotionSpec) {
    const { code } =
      typeof promotion === "string"
        ? { code: promotion }
        : await this.catalog.promotion({ currency: this.market.currency, ...promotion })
    return this.change("/promotions", { promo_codes: [code] })
  }

  removePromotions() {
    const promo_codes = this.data.promotions.map(({ code }) => code)
    return this.keep(this.api.delete(`${this.path}/promotions`, { promo_codes }))
  }

  /** Sets the order-level points; without a number, as many as possible. */
  usePoints(points?: number) {
    return this.change("/loyalty-points", { points })
  }

  async preview(redeem: RedeemEntry[]) {
    return (await this.api.post(`${this.path}/redeem/preview`, { redeem })).preview
  }

  /** Answers `{ cart, preview }`. */
  async redeem(redeem: RedeemEntry[], extra: object = {}) {
    const answer = await this.api.post(`${this.path}/redeem`, { redeem, ...extra })
    this.data = answer.cart
    return answer
  }

  /** The preview of what is on the cart now. */
  async redemption() {
    return (await this.api.get(`${this.path}/redeem`)).preview
  }

  /** Opens a payment session, and answers its collection. */
  async startPayment(card: Card = {}) {
    const collections = "/store/payment-collections"
    const { id } = (await this.api.post(collections, { cart_id: this.id })).payment_collection
    const session = { provider_id: PAYMENT_PROVIDER, data: card }
    return (await this.api.post(`${collections}/${id}/payment-sessions`, session))
      .payment_collection
  }

  /** Answers the order. Rejects when the payment fails, which Medusa may answer with a 200. */
  async complete() {
    const { order, error } = await this.api.post(`${this.path}/complete`)
    if (error) throw Object.assign(new Error(error.message), { type: error.type })
    return order
  }

  /** Pays, unless nothing is due, and completes. */
  async checkout(card?: Card) {
    if (this.data.total > 0) await this.startPayment(card)
    return this.complete()
  }

  private change(route: string, body: object) {
    return this.keep(this.api.post(this.path + route, body))
  }

  private async keep(call) {
    return (this.data = (await call).cart)
  }
}

/** Options for `buy`: the money is taken during checkout. */
export const CAPTURED = { card: { status: "captured" } } as const
