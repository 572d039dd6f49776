import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** An offer's holdout, and since when it has run with each share. A paused offer's share is 0. */
export class Migration20261224180000LoyaltyHoldouts extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      update loyalty_offer set definition = '{"holdout_share": 0}'::jsonb || definition;
      alter table loyalty_offer add column holdout_share double precision
        generated always as (coalesce((definition ->> 'holdout_share')::double precision, 0)) stored;

      create table loyalty_holdout (
        sequence bigint generated always as identity primary key,
        offer_id text not null,
        share double precision not null,
        since timestamptz not null
      );
      create index loyalty_holdout_by_offer on loyalty_holdout (offer_id, sequence);`)
  }

  override async down(): Promise<void> {
    this.addSql(`
      drop table loyalty_holdout;
      alter table loyalty_offer drop column holdout_share;`)
  }
}
