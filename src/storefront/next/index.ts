export { LoyaltyOrder, type LoyaltyOrderProps } from "../react"
export { PaymentStep, type PaymentStepProps } from "./payment-step"
export {
  LoyaltyAccount,
  type LoyaltyAccountProps,
  LoyaltyCheckout,
  type LoyaltyCheckoutProps,
} from "./server-parts"
