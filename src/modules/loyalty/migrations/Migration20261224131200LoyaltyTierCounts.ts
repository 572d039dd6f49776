import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** What product rules keep out of tiers that go by points or by orders. */
export class Migration20261224131200LoyaltyTierCounts extends Migration {
  override async up(): Promise<void> {
    this.addSql(`alter table loyalty_purchase
      add column uncounted_points bigint not null default 0,
      add column uncounted_order boolean not null default false`)
  }

  override async down(): Promise<void> {
    this.addSql(
      "alter table loyalty_purchase drop column uncounted_points, drop column uncounted_order"
    )
  }
}
