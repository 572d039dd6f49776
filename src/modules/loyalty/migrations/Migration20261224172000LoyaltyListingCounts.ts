import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** Counts the uses of rewards and offers apart from their own rows, on which purchases took turns. */
export class Migration20261224172000LoyaltyListingCounts extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      create table loyalty_listing_count (
        id bigint generated always as identity primary key,
        listing_id text not null,
        times bigint not null
      );
      create index loyalty_listing_count_by_listing on loyalty_listing_count (listing_id);`)
  }

  override async down(): Promise<void> {
    for (const table of ["loyalty_offer", "loyalty_reward"]) {
      this.addSql(`
        update ${table} listing set fulfilled = fulfilled +
          (select coalesce(sum(times), 0) from loyalty_listing_count where listing_id = listing.id)`)
    }
    this.addSql(`drop table loyalty_listing_count`)
  }
}
