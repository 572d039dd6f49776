import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** Tiers by points or orders, their translations, and the suspended tiers of non-members. */
export class Migration20261224131100LoyaltyTierBasis extends Migration {
  override async up(): Promise<void> {
    this.addSql(`alter table tier
      add column if not exists min_points double precision,
      add column if not exists min_orders integer,
      add column if not exists translations jsonb not null default '{}'`)
    this.addSql(`alter table tier_setting
      add column basis text not null default 'spend' check (basis in ('spend', 'points', 'orders'))`)
    this.addSql(`alter table tier_membership add column suspended boolean not null default false`)
  }

  /** Leaves the tiers' columns, as the first migration leaves the tiers. */
  override async down(): Promise<void> {
    this.addSql(`alter table tier_setting drop column basis`)
    this.addSql(`alter table tier_membership drop column suspended`)
  }
}
