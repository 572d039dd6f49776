import type { CustomerSummary } from "../../src/api/admin/loyalty/accounts/helpers"
import type { AdminTier } from "../../src/api/admin/tiers/helpers"
import type * as Document from "../../src/wire/documents"
import type { Listing } from "../../src/core/listing"
import type { NotificationSettings } from "../../src/core/notices"
import type { Offer } from "../../src/core/offers/types"
import type { Program } from "../../src/core/program"
import type { Reward, RewardTerms } from "../../src/core/rewards/types"
import type { Account } from "../../src/modules/loyalty/accounts/accounts"
import type { Problem } from "../../src/modules/loyalty/audit/check"
import type { RowProblem } from "../../src/modules/loyalty/imports/imports"
import type { Entry } from "../../src/modules/loyalty/ledger/entries"
import type { Redemption } from "../../src/modules/loyalty/rewards/redemptions"
import type { Voucher } from "../../src/modules/loyalty/rewards/voucher-rows"
import type { SweepStatus } from "../../src/modules/loyalty/sweep-state"
import type { Backfill } from "../../src/operations/imports/backfill-view"
import type { Import, ImportSummary } from "../../src/operations/imports/import-view"
import type { StartedImport } from "../../src/operations/imports/start-import"
import type { ListingView } from "../../src/operations/listings/views"
import type { CustomerOffer } from "../../src/operations/offers/customer-offers"
import type { EntryWithOffer } from "../../src/operations/accounts/entry-offers"
import type { StaffProfile } from "../../src/operations/offers/read-profile"
import type { Insights } from "../../src/operations/reports/insights"
import type { Report } from "../../src/operations/reports/report"
import type { Comparison } from "../../src/operations/reports/simulate"
import type { CustomerReward } from "../../src/operations/rewards/customer-rewards"
import type { Membership, NextTier, PublicTier } from "../../src/operations/tiers/tier-standing"
import type { CartPreview, PointsPreview } from "../../src/wire/carts"
import type { Award, GivenAward, Trigger } from "../../src/wire/offers"
import type { ExpiryRule, Purchase, PurchasePreview, Rate } from "../../src/wire/points"
import type { RefusalCode } from "../../src/wire/refusal-codes"
import type { Benefit } from "../../src/wire/rewards"
import type { SweepResult } from "../../src/workflows/sweep/steps/run-sweep"

/** The schemas that have a name in the OpenAPI file. Generated clients depend on these names. */
export interface Names {
  Program: Program
  Rate: Rate
  ExpiryRule: ExpiryRule
  Account: Account
  CustomerSummary: CustomerSummary
  Entry: Entry
  EntryWithOffer: EntryWithOffer
  Purchase: Purchase
  PurchasePreview: PurchasePreview
  CartPreview: CartPreview
  PointsPreview: PointsPreview
  /** An order that has no Medusa cart. Fields that the plugin does not know pass through. */
  OrderDocument: Document.OrderDocument
  DocumentProduct: Document.DocumentProduct
  DocumentEntry: Document.DocumentEntry
  RedemptionsResult: Document.RedemptionsResult
  Tier: AdminTier
  /** A tier as customers see it. */
  PublicTier: PublicTier
  Membership: Membership
  NextTier: NextTier
  Audience: Listing["audience"]
  Limits: Listing["limits"]
  Translations: Listing["translations"]
  Reward: ListingView<Reward>
  /** A reward as it stands for one customer. */
  CustomerReward: CustomerReward
  /** What a voucher or a redemption keeps of its reward. */
  RewardTerms: RewardTerms
  Benefit: Benefit
  Voucher: Voucher
  Redemption: Redemption
  Offer: ListingView<Offer>
  /** An offer as it stands for one customer. */
  CustomerOffer: CustomerOffer
  Trigger: Trigger
  Award: Award
  GivenAward: GivenAward
  Profile: Omit<StaffProfile, "referrer_id">
  StaffProfile: StaffProfile
  NotificationSettings: NotificationSettings
  Import: Import
  ImportSummary: ImportSummary
  StartedImport: StartedImport
  RowProblem: RowProblem
  Backfill: Backfill
  Report: Report
  Insights: Insights
  Simulation: Comparison
  SweepResult: SweepResult
  SweepStatus: SweepStatus
  AuditProblem: Problem
  RefusalCode: RefusalCode
  Refusal: {
    type: string
    /** Stable. Absent only where Medusa itself refuses, as it does broken JSON. */
    code?: string
    /** Names the cause and the numbers. */
    message: string
  }
  Failure: { type?: string; code?: string; message: string }
}
