import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** Who was not a member when, and the new limits of rewards and offers. */
export class Migration20261224131000LoyaltyMembership extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      create table loyalty_exclusion (
        id bigint generated always as identity primary key,
        customer_id text not null,
        reason text not null,
        customer_group_id text,
        started_at timestamptz not null,
        started_by text,
        ended_at timestamptz,
        ended_by text
      );
      create index loyalty_exclusion_by_customer on loyalty_exclusion (customer_id);
      create index loyalty_exclusion_by_change on loyalty_exclusion (coalesce(ended_at, started_at));
      create unique index loyalty_exclusion_open on loyalty_exclusion (customer_id, reason)
        where ended_at is null;

      update loyalty_offer set definition = jsonb_set(definition, '{limits,period}', 'null');
      update loyalty_reward set definition = jsonb_set(
        jsonb_set(definition, '{limits,period}', 'null'), '{limits,per_order}', 'null'
      );`)
  }

  override async down(): Promise<void> {
    this.addSql(`drop table loyalty_exclusion`)
  }
}
