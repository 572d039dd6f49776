import { type RequestOptions as Options, type Sdk, segment, sendThrough } from "./transport"
import type {
  Balance,
  BasicCart,
  CartPreview,
  CartQuery,
  CartQuote,
  CustomerData,
  Entry,
  HistoryQuery,
  List,
  NextTier,
  NextTierQuery,
  Offer,
  OffersQuery,
  OrderDocument,
  PointsPreview,
  Profile,
  ProfileChanges,
  Program,
  Purchase,
  PurchasePreview,
  PurchasesQuery,
  QuoteQuery,
  RedeemBody,
  Redemption,
  RedemptionBody,
  RedemptionsQuery,
  Reward,
  RewardsQuery,
  VariantQuote,
  Voucher,
  VouchersQuery,
} from "./types"

/** One method for each store route. Each answers the route's JSON, or throws a `LoyaltyError`. */
export interface LoyaltyClient<Cart = BasicCart> {
  /** The rates, and the tiers, rewards and offers that are open to all. Needs no sign-in. */
  getProgram(options?: Options): Promise<{ program: Program }>
  /** What one unit of each variant would earn. Without a sign-in, what a new member would. */
  getQuote(query: QuoteQuery, options?: Options): Promise<{ quote: { variants: VariantQuote[] } }>
  /** What the cart's order would earn. For anyone but its owner, what a new member's would. */
  getCartQuote(cartId: string, options?: Options): Promise<{ quote: CartQuote }>
  getBalance(options?: Options): Promise<Balance>
  /** Newest first. */
  listHistory(query?: HistoryQuery, options?: Options): Promise<List<"entries", Entry>>
  listPurchases(query?: PurchasesQuery, options?: Options): Promise<List<"purchases", Purchase>>
  /** Writes nothing. `items` are lines of the purchase's order. */
  previewReturn(
    purchaseId: string,
    body: { items: { id: string; quantity: number }[] },
    options?: Options
  ): Promise<{ preview: PurchasePreview }>
  /** All that the plugin stores about the customer, for them to download. */
  getData(options?: Options): Promise<{ data: CustomerData }>
  getNextTier(query?: NextTierQuery, options?: Options): Promise<NextTier>

  /** What is on the cart now. */
  getCartPreview(cartId: string, options?: Options): Promise<{ preview: CartPreview }>
  /** Writes nothing. A refused entry has an `error` in the answer. */
  previewCart(
    cartId: string,
    body: Pick<RedeemBody, "redeem">,
    options?: Options
  ): Promise<{ preview: CartPreview }>
  /** Replaces what was asked for before. A refusal changes nothing. */
  applyToCart(
    cartId: string,
    body: RedeemBody,
    query?: CartQuery,
    options?: Options
  ): Promise<{ cart: Cart; preview: CartPreview }>
  /** Removes all points and rewards. */
  clearCart(
    cartId: string,
    query?: CartQuery,
    options?: Options
  ): Promise<{ cart: Cart; preview: CartPreview }>
  /** Sets the points on the order, by default as many as possible, and leaves the rest alone. */
  applyPoints(
    cartId: string,
    body?: { points?: number },
    query?: CartQuery,
    options?: Options
  ): Promise<{ cart: Cart }>
  removePoints(cartId: string, query?: CartQuery, options?: Options): Promise<{ cart: Cart }>
  /** Prices an order that has no Medusa cart. */
  previewOrder(
    body: { order: OrderDocument },
    options?: Options
  ): Promise<{ order: OrderDocument; points: PointsPreview }>

  listRewards(query?: RewardsQuery, options?: Options): Promise<List<"rewards", Reward>>
  activateReward(id: string, options?: Options): Promise<{ reward: Reward }>
  /** Buys a reward's vouchers with points. */
  redeemReward(body: RedemptionBody, options?: Options): Promise<{ redemption: Redemption }>
  listRedemptions(
    query?: RedemptionsQuery,
    options?: Options
  ): Promise<List<"redemptions", Redemption>>
  getRedemption(id: string, options?: Options): Promise<{ redemption: Redemption }>
  /** Gives unused vouchers back for their points. */
  cancelRedemption(
    id: string,
    body?: { idempotency_key?: string },
    options?: Options
  ): Promise<{ redemption: Redemption }>
  listVouchers(query?: VouchersQuery, options?: Options): Promise<List<"vouchers", Voucher>>
  /** Reserves a voucher, to be shown to staff. */
  activateVoucher(id: string, options?: Options): Promise<{ voucher: Voucher }>

  listOffers(query?: OffersQuery, options?: Options): Promise<List<"offers", Offer>>
  activateOffer(id: string, options?: Options): Promise<{ offer: Offer }>
  getProfile(options?: Options): Promise<{ profile: Profile }>
  updateProfile(body: ProfileChanges, options?: Options): Promise<{ profile: Profile }>
  /** Names the friend who referred this customer. */
  enterReferralCode(body: { code: string }, options?: Options): Promise<{ profile: Profile }>
}

const ME = "/store/customers/me"

/** `defaults` go with every request. The SDK adds its address, its key and its sign-in. */
export function createLoyaltyClient<Cart = BasicCart>(
  sdk: Sdk,
  defaults: Options = {}
): LoyaltyClient<Cart> {
  const send = sendThrough(sdk, defaults)
  const cart = (id: string): string => `/store/carts/${segment(id)}`

  // Those with an id are async, so that a bad id rejects as any other refusal does.
  return {
    getProgram: (options) => send("GET", "/store/loyalty/program", {}, options),
    getQuote: (query, options) => send("GET", "/store/loyalty/quote", { query }, options),
    getCartQuote: async (id, options) => send("GET", `${cart(id)}/loyalty-quote`, {}, options),
    getBalance: (options) => send("GET", `${ME}/loyalty-points`, {}, options),
    getData: (options) => send("GET", `${ME}/loyalty-data`, {}, options),
    listHistory: (query, options) =>
      send("GET", `${ME}/loyalty-points/history`, { query }, options),
    listPurchases: (query, options) => send("GET", `${ME}/loyalty-purchases`, { query }, options),
    previewReturn: async (id, body, options) =>
      send("POST", `${ME}/loyalty-purchases/${segment(id)}/preview`, { body }, options),
    getNextTier: (query, options) => send("GET", `${ME}/next-tier`, { query }, options),

    getCartPreview: async (id, options) => send("GET", `${cart(id)}/redeem`, {}, options),
    previewCart: async (id, body, options) =>
      send("POST", `${cart(id)}/redeem/preview`, { body }, options),
    applyToCart: async (id, body, query, options) =>
      send("POST", `${cart(id)}/redeem`, { body, query }, options),
    clearCart: async (id, query, options) =>
      send("DELETE", `${cart(id)}/redeem`, { query }, options),
    applyPoints: async (id, body = {}, query, options) =>
      send("POST", `${cart(id)}/loyalty-points`, { body, query }, options),
    removePoints: async (id, query, options) =>
      send("DELETE", `${cart(id)}/loyalty-points`, { query }, options),
    previewOrder: (body, options) => send("PUT", "/store/redeem/preview", { body }, options),

    listRewards: (query, options) => send("GET", `${ME}/rewards`, { query }, options),
    activateReward: async (id, options) =>
      send("POST", `${ME}/rewards/${segment(id)}/activate`, {}, options),
    redeemReward: (body, options) => send("POST", `${ME}/redemptions`, { body }, options),
    listRedemptions: (query, options) => send("GET", `${ME}/redemptions`, { query }, options),
    getRedemption: async (id, options) =>
      send("GET", `${ME}/redemptions/${segment(id)}`, {}, options),
    cancelRedemption: async (id, body = {}, options) =>
      send("POST", `${ME}/redemptions/${segment(id)}/cancel`, { body }, options),
    listVouchers: (query, options) => send("GET", `${ME}/vouchers`, { query }, options),
    activateVoucher: async (id, options) =>
      send("POST", `${ME}/vouchers/${segment(id)}/activate`, {}, options),

    listOffers: (query, options) => send("GET", `${ME}/offers`, { query }, options),
    activateOffer: async (id, options) =>
      send("POST", `${ME}/offers/${segment(id)}/activate`, {}, options),
    getProfile: (options) => send("GET", `${ME}/loyalty-profile`, {}, options),
    updateProfile: (body, options) => send("POST", `${ME}/loyalty-profile`, { body }, options),
    enterReferralCode: (body, options) => send("POST", `${ME}/referral`, { body }, options),
  }
}
