import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** For the sweep, which recounts the tiers of customers whose purchases have changed. */
export class Migration20261221154500LoyaltyPurchaseChanges extends Migration {
  override async up(): Promise<void> {
    this.addSql(`create index loyalty_purchase_by_change on loyalty_purchase (updated_at)`)
  }

  override async down(): Promise<void> {
    this.addSql(`drop index loyalty_purchase_by_change`)
  }
}
