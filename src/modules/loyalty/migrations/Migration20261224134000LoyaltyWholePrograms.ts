import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** Imports bring tiers, spend and referral codes, and their rows can wait or have warnings. */
export class Migration20261224134000LoyaltyWholePrograms extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      alter table loyalty_import
        add column waiting integer not null default 0,
        add column balances_hash text,
        add column bytes_hash text,
        add column tiers_due text[] not null default '{}';
      update loyalty_import set balances_hash = fingerprint;

      alter table loyalty_import_row
        add column customer_key text,
        add column warning text,
        add column late boolean not null default false;
      drop index loyalty_import_row_problems;
      create index loyalty_import_row_problems on loyalty_import_row (import_id, row)
        where problem is not null;
      create index loyalty_import_row_warnings on loyalty_import_row (import_id)
        where warning is not null;

      create table loyalty_imported_standing (
        import_id text not null,
        position integer not null,
        sequence bigint generated always as identity,
        customer_id text not null,
        tier_id text,
        tier_until timestamptz,
        spend numeric,
        currency_code text,
        referral_code text,
        referral_key text,
        created_at timestamptz not null,
        primary key (import_id, position)
      );
      create index loyalty_imported_standing_by_customer on loyalty_imported_standing (customer_id);
      create index loyalty_imported_standing_by_code on loyalty_imported_standing (referral_key)
        where referral_key is not null;`)
  }

  override async down(): Promise<void> {
    this.addSql(`
      drop table loyalty_imported_standing;
      drop index loyalty_import_row_problems;
      create index loyalty_import_row_problems on loyalty_import_row (import_id, position)
        where problem is not null;
      alter table loyalty_import_row drop column customer_key, drop column warning, drop column late;
      alter table loyalty_import drop column waiting, drop column balances_hash,
        drop column bytes_hash, drop column tiers_due;`)
  }
}
