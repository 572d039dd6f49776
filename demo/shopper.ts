import { setTimeout as sleep } from "node:timers/promises"
import type { HttpTypes } from "@medusajs/framework/types"
import { DEFAULT_PASSWORD } from "./admin"
import { unlessUnauthorized, type Api } from "./api"
import type { Shop } from "./shop"

const EARNING_TIMEOUT_MS = 120_000

export interface CartItem {
  variant_id: string
  quantity: number
}

export interface RedeemEntry {
  reward_id: string
  amount?: number
  target?: string
}

export interface Preview {
  total: number
  points: { balance: number; redeemed: number; earned: number; balance_after: number }
}

export interface Purchase {
  id: string
  order_id: string | null
  earned_points: number
  spent_points: number
}

export interface PlacedOrder {
  id: string
  total: number
}

export interface Person {
  email: string
  first_name?: string
  last_name?: string
}

/** A signed-in customer, who shops through the store routes as a storefront would. */
export class Shopper {
  private constructor(
    readonly shop: Shop,
    readonly api: Api,
    readonly id: string
  ) {}

  /** Registers the customer, or signs in one who has registered before. */
  static async enter(shop: Shop, person: Person, password = DEFAULT_PASSWORD): Promise<Shopper> {
    const { email } = person
    const registration = await unlessUnauthorized(
      shop.store.post<{ token: string }>("/auth/customer/emailpass/register", { email, password })
    )
    if (!registration) return Shopper.signIn(shop, email, password)

    const newcomer = shop.store.withToken(registration.token)
    const { customer } = await newcomer.post<HttpTypes.StoreCustomerResponse>(
      "/store/customers?fields=id",
      person
    )
    const { token } = await newcomer.post<{ token: string }>("/auth/token/refresh")
    return new Shopper(shop, shop.store.withToken(token), customer.id)
  }

  static async signIn(shop: Shop, email: string, password = DEFAULT_PASSWORD): Promise<Shopper> {
    const api = await shop.store.signIn("customer", email, password)
    const { customer } = await api.get<HttpTypes.StoreCustomerResponse>("/store/customers/me")
    return new Shopper(shop, api, customer.id)
  }

  async balance(): Promise<number> {
    return (await this.api.get<{ points: number }>("/store/customers/me/loyalty-points")).points
  }

  /** Answers the id of a new cart with these items, an address and a shipping method. */
  async fillCart(items: CartItem[]): Promise<string> {
    const { regionId, country, shippingOptionId } = this.shop
    const { cart } = await this.api.post<HttpTypes.StoreCartResponse>("/store/carts?fields=id", {
      region_id: regionId,
      shipping_address: { address_1: "1 Market Street", country_code: country },
      items,
    })
    await this.api.post(`/store/carts/${cart.id}/shipping-methods?fields=id`, {
      option_id: shippingOptionId,
    })
    return cart.id
  }

  /** Previews the entries, then applies them. Answers the preview that came first. */
  async redeem(cartId: string, redeem: RedeemEntry[]): Promise<Preview> {
    const path = `/store/carts/${cartId}/redeem`
    const { preview } = await this.api.post<{ preview: Preview }>(`${path}/preview`, { redeem })
    await this.api.post(path, { redeem })
    return preview
  }

  /** Pays with Medusa's manual provider and completes the cart. */
  async checkOut(cartId: string): Promise<PlacedOrder> {
    const { payment_collection } = await this.api.post<HttpTypes.StorePaymentCollectionResponse>(
      "/store/payment-collections",
      { cart_id: cartId }
    )
    if (payment_collection.amount > 0) {
      await this.api.post(`/store/payment-collections/${payment_collection.id}/payment-sessions`, {
        provider_id: "pp_system_default",
      })
    }
    const answer = await this.api.post<HttpTypes.StoreCompleteCartResponse>(
      `/store/carts/${cartId}/complete?fields=id,total`
    )
    if (answer.type !== "order") throw new Error(`${cartId} was refused: ${answer.error.message}`)
    return answer.order
  }

  /** An order earns a moment after checkout, when its event has been handled. */
  async waitForPurchase(orderId: string): Promise<Purchase> {
    const deadline = performance.now() + EARNING_TIMEOUT_MS
    while (performance.now() < deadline) {
      await sleep(100)
      const { purchases } = await this.api.get<{ purchases: Purchase[] }>(
        "/store/customers/me/loyalty-purchases?order=-occurred_at&limit=5"
      )
      const purchase = purchases.find((candidate) => candidate.order_id === orderId)
      if (purchase) return purchase
    }
    throw new Error(`${orderId} had not earned after ${EARNING_TIMEOUT_MS / 1000} s.`)
  }
}
