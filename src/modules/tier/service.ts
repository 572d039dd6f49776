import type { SqlEntityManager } from "@medusajs/framework/mikro-orm/knex"
import { MedusaService } from "@medusajs/framework/utils"
import { heldTier, history, promotionRights, tierAt } from "./held"
import { dropLeases, finishLeases, takeLeases } from "./leases"
import { dueCustomers, undoReviews, writeReviews } from "./memberships"
import { Tier } from "./models/tier"
import { TierChange } from "./models/tier-change"
import { TierMembership } from "./models/tier-membership"
import { TierRule } from "./models/tier-rule"
import { TierSetting } from "./models/tier-setting"
import { advanceReassignment, changeSettings } from "./settings"
import { readSnapshot } from "./snapshot"
import type { Sql } from "./sql"
import { addTier, bringBackTier, changeTier, removeTier } from "./tiers"
import type {
  HeldTier,
  HistoryLine,
  Lease,
  Member,
  MemberWrite,
  NewTier,
  PromotionRights,
  SettingsChanges,
  SettingsRecord,
  Snapshot,
  TierChanges,
  TierRecord,
} from "./types"

/**
 * Write through the workflows. The generated `create`, `update` and `delete` methods neither check
 * the ladder nor reassign customers.
 */
export default class TierModuleService extends MedusaService({
  Tier,
  TierRule,
  TierMembership,
  TierChange,
  TierSetting,
}) {
  private readonly sql: Sql

  constructor(container: { manager: SqlEntityManager }) {
    super(container)
    this.sql = container.manager.getKnex()
  }

  /** The ladder, the settings and these customers' memberships, in one statement. */
  async snapshot(customerIds: string[] = []): Promise<Snapshot> {
    return readSnapshot(this.sql, customerIds)
  }

  /** A customer's tier now, in one statement. */
  async heldTier(customerId: string, now: Date): Promise<HeldTier | null> {
    return heldTier(this.sql, customerId, now)
  }

  /** A customer's tier at an instant that may be past, in one statement. */
  async tierAt(customerId: string, at: Date): Promise<HeldTier | null> {
    return tierAt(this.sql, customerId, at)
  }

  async promotionRights(customerId: string | null, now: Date): Promise<PromotionRights> {
    return promotionRights(this.sql, customerId, now)
  }

  /** Newest first. */
  async history(customerId: string, limit: number): Promise<HistoryLine[]> {
    return history(this.sql, customerId, limit)
  }

  async addTier(tier: NewTier, now: Date): Promise<TierRecord> {
    return addTier(this.sql, tier, now)
  }

  async changeTier(
    id: string,
    changes: TierChanges,
    now: Date
  ): Promise<{ before: TierRecord; after: TierRecord }> {
    return changeTier(this.sql, id, changes, now)
  }

  async revertTier({ id, ...before }: TierRecord, now: Date): Promise<void> {
    await changeTier(this.sql, id, before, now, { unchecked: true })
  }

  async removeTier(id: string, now: Date): Promise<void> {
    return removeTier(this.sql, id, now)
  }

  async bringBackTier(id: string, now: Date): Promise<void> {
    return bringBackTier(this.sql, id, now)
  }

  /** Answers the settings as they were before. */
  async changeSettings(changes: SettingsChanges, now: Date): Promise<SettingsRecord> {
    return changeSettings(this.sql, changes, now)
  }

  async advanceReassignment(from: SettingsRecord, lastCustomerId: string | null): Promise<void> {
    return advanceReassignment(this.sql, from, lastCustomerId)
  }

  async writeReviews(revision: number, writes: MemberWrite[], now: Date): Promise<string[]> {
    return writes.length > 0 ? writeReviews(this.sql, revision, writes, now) : []
  }

  async undoReviews(before: Member[], now: Date): Promise<void> {
    return undoReviews(this.sql, before, now)
  }

  async dueCustomers(after: string, limit: number, now: Date): Promise<string[]> {
    return dueCustomers(this.sql, after, limit, now)
  }

  async takeLeases(customerIds: string[], now: Date): Promise<{ leases: Lease[]; busy: string[] }> {
    return takeLeases(this.sql, customerIds, now)
  }

  async finishLeases(leases: Lease[]): Promise<string[]> {
    return finishLeases(this.sql, leases)
  }

  async dropLeases(leases: Lease[]): Promise<void> {
    return dropLeases(this.sql, leases)
  }
}
