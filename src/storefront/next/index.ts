export {
  JoinPrompt,
  type JoinPromptProps,
  LoyaltyOrder,
  type LoyaltyOrderProps,
  ProductPoints,
  type ProductPointsProps,
  type RoutedProductPointsProps,
  VerifyEmail,
  type VerifyEmailProps,
} from "../react"
export { PaymentStep, type PaymentStepProps } from "./payment-step"
export {
  LoyaltyAccount,
  type LoyaltyAccountProps,
  LoyaltyCheckout,
  type LoyaltyCheckoutProps,
  LoyaltyProgram,
  type LoyaltyProgramProps,
} from "./server-parts"
