import type { EntityManager } from "@medusajs/framework/mikro-orm/knex"
import { MedusaService } from "@medusajs/framework/utils"
import { refuseGeneratedWrites } from "../../utils/generated-writes"
import { Db } from "../../utils/sql"
import { HeldTiers } from "./held-tiers"
import { Ladder } from "./ladder"
import { Leases } from "./leases"
import { MemberCounts } from "./member-counts"
import { Memberships } from "./memberships"
import { Tier } from "./models/tier"
import { TierChange } from "./models/tier-change"
import { TierMembership } from "./models/tier-membership"
import { TierRule } from "./models/tier-rule"
import { TierSetting } from "./models/tier-setting"
import { Settings } from "./settings"
import { readSnapshot } from "./snapshot"
import type { HeldTier, Snapshot } from "./types"

const MODELS = { Tier, TierRule, TierMembership, TierChange, TierSetting }

/** The models are here for links and `query.graph`. Every write goes through a workflow. */
export default class TierModuleService extends MedusaService(MODELS) {
  readonly ladder: Ladder
  readonly settings: Settings
  readonly memberships: Memberships
  readonly memberCounts: MemberCounts
  readonly leases: Leases
  readonly heldTiers: HeldTiers
  private readonly db: Db

  constructor(dependencies: { manager: EntityManager }) {
    super(dependencies)
    refuseGeneratedWrites<typeof MODELS>(this, {
      Tier: "createTierWorkflow, updateTierWorkflow or deleteTierWorkflow",
      TierRule: "updateTierWorkflow",
      TierMembership: "setCustomerTierWorkflow or assignTiersWorkflow",
      TierChange: "setCustomerTierWorkflow or assignTiersWorkflow",
      TierSetting: "updateTierSettingsWorkflow",
    })
    this.db = new Db(dependencies.manager.getKnex())
    this.ladder = new Ladder(this.db)
    this.settings = new Settings(this.db)
    this.memberships = new Memberships(this.db)
    this.memberCounts = new MemberCounts(this.db)
    this.leases = new Leases(this.db)
    this.heldTiers = new HeldTiers(this.db)
  }

  /** The ladder, the settings and these customers' memberships, in one statement. */
  snapshot(customerIds: string[] = []): Promise<Snapshot> {
    return readSnapshot(this.db, customerIds)
  }

  /** A customer's tier, in one statement. */
  heldTier(customerId: string, now: Date): Promise<HeldTier | null> {
    return this.heldTiers.heldTier(customerId, now)
  }
}
