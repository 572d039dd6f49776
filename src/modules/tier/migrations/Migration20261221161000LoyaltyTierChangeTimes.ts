import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261221161000LoyaltyTierChangeTimes extends Migration {
  override async up(): Promise<void> {
    this.addSql(`create index "IDX_tier_change_occurred_at" on tier_change (occurred_at)`)
  }

  override async down(): Promise<void> {
    this.addSql(`drop index "IDX_tier_change_occurred_at"`)
  }
}
