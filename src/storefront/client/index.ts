export { createLoyaltyAction } from "./action"
export type { LoyaltyAction, LoyaltyActionOptions } from "./action"
export { createLoyaltyClient } from "./client"
export type { LoyaltyClient } from "./client"
export { completeCart } from "./complete-cart"
export type { AccountData, CheckoutData, JoinData, OrderData, ProductsData } from "./page-data"
export { createQuoteRoute } from "./quote-route"
export {
  attempt,
  isRefused,
  isStaleRedemption,
  LoyaltyError,
  REFUSAL_HEADERS,
  refusalOf,
} from "./refusals"
export type { Outcome, Refusal, RefusalCode } from "./refusals"
export type { RequestOptions, Sdk } from "./transport"
export type * from "./types"
