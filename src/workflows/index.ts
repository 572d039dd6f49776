export { type AdjustPointsInput, adjustPointsWorkflow } from "./accounts/adjust-points"
export { type BackfillInput, backfillWorkflow } from "./backfill/start-backfill"
export { type RepriceCartInput, repriceCartWorkflow } from "./cart/reprice-cart"
export type { RedeemEntryInput } from "./cart/schemas"
export { type CheckoutHold, guardCheckout, releaseCheckoutHold } from "./hooks/checkout-guard"
export { repriceCart, type Repriced, undoReprice } from "./hooks/reprice"
export { importBalances, type ImportBalancesInput } from "./imports/import-balances"
export { type ImportTutorialInput, importTutorialWorkflow } from "./imports/import-tutorial"
export { type UndoImportInput, undoImportWorkflow } from "./imports/undo-import"
export {
  type UpdateNotificationSettingsInput,
  updateNotificationSettingsWorkflow,
} from "./notifications/settings"
export {
  activateOfferWorkflow,
  type CreateOfferInput,
  createOfferWorkflow,
  deleteOfferWorkflow,
  type UpdateOfferInput,
  updateOfferWorkflow,
} from "./offers/manage-offers"
export {
  type ClaimReferralInput,
  claimReferralWorkflow,
  type UpdateProfileInput,
  updateProfileWorkflow,
} from "./offers/profile"
export { type ReportActionInput, reportActionWorkflow } from "./offers/report-action"
export { type ReconcileOrderInput, reconcileOrderWorkflow } from "./orders/reconcile-order"
export type { CartPreview, PreviewEntry } from "./preview/cart-preview"
export type { PointsPreview } from "./preview/points-preview"
export { type PreviewCartInput, previewCartWorkflow } from "./preview/preview-cart"
export { type PreviewOrderInput, previewOrderWorkflow } from "./preview/preview-order"
export { type UpdateProgramInput, updateProgramWorkflow } from "./program/update-program"
export { type PreviewPurchaseInput, previewPurchaseWorkflow } from "./purchases/preview-purchase"
export { type RecordPurchaseInput, recordPurchaseWorkflow } from "./purchases/record-purchase"
export { type RefundPurchaseInput, refundPurchaseWorkflow } from "./purchases/refund-purchase"
export { type RestorePointsInput, restorePointsWorkflow } from "./purchases/restore-points"
export {
  type ApplyPointsInput,
  applyPointsWorkflow,
  type ApplyRedemptionInput,
  applyRedemptionWorkflow,
  type RemoveRedemptionInput,
  removeRedemptionWorkflow,
} from "./redeem/apply-redemption"
export { type Report, type ReportInput, reportWorkflow } from "./reports/report"
export { type SimulateInput, simulateWorkflow } from "./reports/simulate"
export {
  activateRewardWorkflow,
  type CreateRewardInput,
  createRewardWorkflow,
  deleteRewardWorkflow,
  type UpdateRewardInput,
  updateRewardWorkflow,
} from "./rewards/manage-rewards"
export {
  type ActivateVoucherInput,
  activateVoucherWorkflow,
  type FinalizeVoucherInput,
  finalizeVoucherWorkflow,
  type GrantVoucherInput,
  grantVoucherWorkflow,
} from "./rewards/manage-vouchers"
export {
  type RedeemRewardInput,
  redeemRewardWorkflow,
  type ReturnRedemptionInput,
  returnRedemptionWorkflow,
} from "./rewards/redeem-reward"
export { type SweepInput, type SweepResult, sweepWorkflow } from "./sweep/sweep"
export { type AssignTiersInput, assignTiersWorkflow } from "./tiers/assign-tiers"
export { type CreateTierInput, createTierWorkflow } from "./tiers/create-tier"
export { type DeleteTierInput, deleteTierWorkflow } from "./tiers/delete-tier"
export { type ReassignTiersInput, reassignTiersWorkflow } from "./tiers/reassign-tiers"
export { type SetCustomerTierInput, setCustomerTierWorkflow } from "./tiers/set-customer-tier"
export type { Membership, NextTier, PublicTier } from "./tiers/standing"
export { type UpdateTierInput, updateTierWorkflow } from "./tiers/update-tier"
export {
  type UpdateTierSettingsInput,
  updateTierSettingsWorkflow,
} from "./tiers/update-tier-settings"

export type { OrderDocument, RedemptionsResult } from "../core/document/types"
export type { Award, Offer, Trigger } from "../core/offers/types"
export type { Program, Rate } from "../core/program"
export type { RefusalCode } from "../core/refusal"
export type { Benefit, Reward } from "../core/rewards/types"
export type { Redemption } from "../modules/loyalty/rewards/redemptions"
export type { Voucher } from "../modules/loyalty/rewards/voucher-rows"
export type { Account } from "../modules/loyalty/accounts/accounts"
export { type LoyaltyEventData, LoyaltyEvents } from "../modules/loyalty/shared/events"
export type { Entry } from "../modules/loyalty/ledger/entries"
export type { PurchasePreview } from "../modules/loyalty/purchases/dry-runs"
export type { Purchase } from "../modules/loyalty/purchases/records"
export { type TierEventData, TierEvents } from "../modules/tier/events"
