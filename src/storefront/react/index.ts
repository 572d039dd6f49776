"use client"

export { AccountView, type AccountViewProps } from "./account-view"
export { BirthdayForm, type BirthdayFormProps } from "./birthday-form"
export { CartRewards, type CartRewardsProps } from "./cart-rewards"
export { throwIfRefused } from "./checkout-refusal"
export { CheckoutView, type CheckoutViewProps } from "./checkout-view"
export { ClaimPrompt, type ClaimPromptProps } from "./claim-prompt"
export { EarningLines, type EarningLinesProps } from "./explanation"
export {
  /** @deprecated Another name for `EarningLines`. */
  EarningLines as LinePointss,
  type EarningLinesProps as LinePointssProps,
} from "./explanation"
export { JoinPrompt, type JoinPromptProps } from "./join-prompt"
export { LoyaltyOrder, type LoyaltyOrderProps } from "./loyalty-order"
export { MemberCode, type MemberCodeProps } from "./member-code"
export { ENGLISH, type Messages } from "./messages"
export { OfferList, type OfferListProps } from "./offer-list"
export { PointsBalance, type PointsBalanceProps } from "./points-balance"
export { PointsHistory, type PointsHistoryProps } from "./points-history"
export { PointsToggle, type PointsToggleProps } from "./points-toggle"
export { Preferences, type PreferencesProps } from "./preferences"
export {
  EarnPoints,
  type EarnPointsProps,
  ProductPoints,
  type ProductPointsProps,
  type RoutedProductPointsProps,
} from "./product-points"
export { ProgramView, type ProgramViewProps } from "./program-view"
export { LoyaltyProvider, type LoyaltyProviderProps } from "./provider"
export { ReferralCode, type ReferralCodeProps } from "./referral-code"
export { RewardList, type RewardListProps } from "./reward-list"
export { TierProgress, type TierProgressProps } from "./tier-progress"
export {
  usePointsToggle,
  type PointsToggleInput,
  type PointsToggleState,
} from "./use-points-toggle"
export { VerifyEmail, type VerifyEmailProps } from "./verify-email"
export { VoucherCodeForm, type VoucherCodeFormProps } from "./voucher-code-form"
export { VoucherList, type VoucherListProps } from "./voucher-list"
