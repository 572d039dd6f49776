import type { EntityManager } from "@medusajs/framework/mikro-orm/knex"
import type { Logger } from "@medusajs/framework/types"
import { MedusaService } from "@medusajs/framework/utils"
import type { Offer } from "../../core/offers/types"
import type { Reward } from "../../core/rewards/types"
import { refuseGeneratedWrites } from "../../utils/generated-writes"
import { Db } from "../../utils/sql"
import { Accounts } from "./accounts/accounts"
import { Addresses } from "./accounts/addresses"
import { Adjustments } from "./accounts/adjustments"
import { Exclusions } from "./accounts/exclusions"
import { Expiries } from "./accounts/expiries"
import { ImportedStandings } from "./accounts/imported-standings"
import { MemberList } from "./accounts/member-list"
import { Profiles } from "./accounts/profiles"
import { WaitingPoints } from "./accounts/waiting-points"
import { Auditor } from "./audit/auditor"
import { ChangedAccounts } from "./audit/changed-accounts"
import { CartRequests } from "./cart-requests"
import { completeGeneratedReads } from "./generated-reads"
import { Backfills } from "./imports/backfills"
import { ImportBatches } from "./imports/batches"
import { BulkAdjustments } from "./imports/bulk-adjustments"
import { Imports } from "./imports/imports"
import { Uploads } from "./imports/uploads"
import { Merges } from "./merges/merges"
import { LoyaltyAccount } from "./models/account"
import { LoyaltyAward } from "./models/award"
import { LoyaltyEntry } from "./models/entry"
import { LoyaltyOffer } from "./models/offer"
import { LoyaltyPurchase } from "./models/purchase"
import { LoyaltyRedemption } from "./models/redemption"
import { LoyaltyReward } from "./models/reward"
import { LoyaltyVoucher } from "./models/voucher"
import { Notices } from "./notices"
import { Awards } from "./offers/awards"
import { offersIn } from "./offers/catalogue"
import { Holdouts } from "./offers/holdouts"
import { type ResolvedOptions, resolveOptions } from "./options"
import { DryRuns } from "./purchases/dry-runs"
import { ExternalPurchases } from "./purchases/external-purchases"
import { GuestOrders } from "./purchases/guest-orders"
import { Holds } from "./purchases/holds"
import { Purchases } from "./purchases/purchases"
import { Restorations } from "./purchases/restorations"
import { Spending } from "./purchases/spending"
import { Reports } from "./reports/reports"
import { Scans } from "./reports/scans"
import { rewardsIn } from "./rewards/catalogue"
import { Redemptions } from "./rewards/redemptions"
import { Vouchers } from "./rewards/vouchers"
import { Runners } from "./runners"
import { BulkOutbox } from "./shared/bulk-outbox"
import type { Listings } from "./shared/listings"
import { Outbox } from "./shared/outbox"
import { Programs } from "./shared/programs"
import { runStartupTasks } from "./startup"
import { Folding } from "./summary/folding"
import { SweepState } from "./sweep-state"

const MODELS = {
  LoyaltyAccount,
  LoyaltyEntry,
  LoyaltyPurchase,
  LoyaltyReward,
  LoyaltyRedemption,
  LoyaltyVoucher,
  LoyaltyOffer,
  LoyaltyAward,
}

interface Dependencies {
  manager: EntityManager
  logger: Logger
}

/**
 * The models are here for links and `query.graph`. Every write goes through one of the jobs below,
 * each of which locks the account and works in one transaction.
 */
export default class LoyaltyModuleService extends MedusaService(MODELS) {
  readonly options: ResolvedOptions
  readonly programs: Programs
  readonly accounts: Accounts
  readonly memberList: MemberList
  readonly profiles: Profiles
  readonly exclusions: Exclusions
  readonly addresses: Addresses
  readonly waitingPoints: WaitingPoints
  readonly merges: Merges
  readonly adjustments: Adjustments
  readonly expiries: Expiries
  readonly cartRequests: CartRequests
  readonly holds: Holds
  readonly purchases: Purchases
  readonly externalPurchases: ExternalPurchases
  readonly guestOrders: GuestOrders
  readonly restorations: Restorations
  readonly dryRuns: DryRuns
  readonly spending: Spending
  readonly uploads: Uploads
  readonly imports: Imports
  readonly bulkAdjustments: BulkAdjustments
  readonly importBatches: ImportBatches
  readonly importedStandings: ImportedStandings
  readonly backfills: Backfills
  readonly reports: Reports
  readonly summary: Folding
  readonly scans: Scans
  readonly rewards: Listings<Reward>
  readonly redemptions: Redemptions
  readonly vouchers: Vouchers
  readonly offers: Listings<Offer>
  readonly awards: Awards
  readonly holdouts: Holdouts
  /** @deprecated Another name for `profiles`. */
  readonly members: Profiles
  readonly notices: Notices
  readonly outbox: Outbox
  readonly bulkOutbox: BulkOutbox
  readonly runners: Runners
  readonly sweepState: SweepState
  readonly auditor: Auditor
  readonly changedAccounts: ChangedAccounts
  readonly __hooks: { onApplicationStart: () => Promise<void> }

  constructor(dependencies: Dependencies, options?: unknown) {
    super(dependencies, options)
    completeGeneratedReads(this, MODELS)
    refuseGeneratedWrites<typeof MODELS>(this, {
      LoyaltyAccount: "adjustPointsWorkflow",
      LoyaltyEntry: "adjustPointsWorkflow",
      LoyaltyPurchase: "recordPurchaseWorkflow, refundPurchaseWorkflow or reconcileOrderWorkflow",
      LoyaltyReward: "createRewardWorkflow, updateRewardWorkflow or deleteRewardWorkflow",
      LoyaltyRedemption: "redeemRewardWorkflow or returnRedemptionWorkflow",
      LoyaltyVoucher: "grantVoucherWorkflow, activateVoucherWorkflow or finalizeVoucherWorkflow",
      LoyaltyOffer: "createOfferWorkflow, updateOfferWorkflow or deleteOfferWorkflow",
      LoyaltyAward: "reportActionWorkflow",
    })
    const db = new Db(dependencies.manager.getKnex())
    this.options = resolveOptions(options)
    this.programs = new Programs(db)
    this.accounts = new Accounts(db)
    this.memberList = new MemberList(db)
    this.profiles = new Profiles(db)
    this.exclusions = new Exclusions(db)
    this.addresses = new Addresses(db)
    this.waitingPoints = new WaitingPoints(db)
    this.merges = new Merges(db)
    this.adjustments = new Adjustments(db)
    this.expiries = new Expiries(db)
    this.cartRequests = new CartRequests(db)
    this.holds = new Holds(db)
    this.purchases = new Purchases(db)
    this.externalPurchases = new ExternalPurchases(db)
    this.guestOrders = new GuestOrders(db)
    this.restorations = new Restorations(db)
    this.dryRuns = new DryRuns(db)
    this.spending = new Spending(db)
    this.uploads = new Uploads(db)
    this.imports = new Imports(db)
    this.bulkAdjustments = new BulkAdjustments(db)
    this.importBatches = new ImportBatches(db)
    this.importedStandings = new ImportedStandings(db)
    this.backfills = new Backfills(db)
    this.reports = new Reports(db)
    this.summary = new Folding(db)
    this.scans = new Scans(db)
    this.rewards = rewardsIn(db)
    this.redemptions = new Redemptions(db)
    this.vouchers = new Vouchers(db)
    this.offers = offersIn(db)
    this.awards = new Awards(db)
    this.holdouts = new Holdouts(db)
    this.members = this.profiles
    this.notices = new Notices(db)
    this.outbox = new Outbox(db)
    this.bulkOutbox = new BulkOutbox(db)
    this.runners = new Runners(db)
    this.sweepState = new SweepState(db)
    this.auditor = new Auditor(db)
    this.changedAccounts = new ChangedAccounts(db)
    this.__hooks = {
      onApplicationStart: async () => runStartupTasks(this.options, dependencies.logger),
    }
  }
}
