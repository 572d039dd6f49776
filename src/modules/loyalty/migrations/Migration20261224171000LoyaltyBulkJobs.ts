import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** A bulk job has one runner, and its events wait apart from those of checkouts. */
export class Migration20261224171000LoyaltyBulkJobs extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      create table loyalty_runner (
        job text primary key,
        turn integer not null,
        leased_until timestamptz
      );

      create table loyalty_bulk_outbox (
        sequence bigint generated always as identity primary key,
        events json not null,
        claimed_until timestamptz
      );
      -- A row lives for milliseconds, so it is not worth compressing.
      alter table loyalty_bulk_outbox alter column events set storage external;`)
  }

  override async down(): Promise<void> {
    this.addSql(`drop table loyalty_runner, loyalty_bulk_outbox`)
  }
}
