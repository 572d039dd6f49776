import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261221120000LoyaltyRewards extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      create table loyalty_reward (
        id text primary key,
        definition jsonb not null,
        name text generated always as (definition ->> 'name') stored,
        fulfilled bigint not null default 0 check (fulfilled >= 0),
        actor_id text,
        created_at timestamptz not null,
        updated_at timestamptz not null,
        deleted_at timestamptz
      );

      create table loyalty_activation (
        listing_id text not null,
        customer_id text not null,
        created_at timestamptz not null,
        primary key (listing_id, customer_id)
      );

      create table loyalty_redemption (
        id text primary key,
        customer_id text not null,
        reward_id text not null,
        reward jsonb not null,
        source text not null,
        point_cost bigint not null check (point_cost >= 0),
        slices jsonb not null,
        hold_id text,
        purchase_id text,
        external_id text,
        actor_id text,
        canceled_at timestamptz,
        canceled_by text,
        created_at timestamptz not null
      );
      create index loyalty_redemption_by_customer on loyalty_redemption (customer_id, reward_id);
      create index loyalty_redemption_by_hold on loyalty_redemption (hold_id)
        where hold_id is not null;
      create index loyalty_redemption_by_purchase on loyalty_redemption (purchase_id)
        where purchase_id is not null;

      create table loyalty_voucher (
        id text primary key,
        code text not null unique,
        customer_id text not null,
        redemption_id text not null references loyalty_redemption,
        expires_at timestamptz,
        reserved_until timestamptz,
        hold_id text,
        used_at timestamptz,
        used_by text,
        purchase_id text,
        canceled_at timestamptz,
        gift_card jsonb,
        notified_for timestamptz,
        created_at timestamptz not null,
        check (used_at is null or canceled_at is null)
      );
      create index loyalty_voucher_by_customer on loyalty_voucher (customer_id);
      create index loyalty_voucher_by_redemption on loyalty_voucher (redemption_id);
      create index loyalty_voucher_by_hold on loyalty_voucher (hold_id) where hold_id is not null;
      create index loyalty_voucher_by_purchase on loyalty_voucher (purchase_id)
        where purchase_id is not null;
      create index loyalty_voucher_unnotified on loyalty_voucher (expires_at)
        where used_at is null and canceled_at is null and notified_for is distinct from expires_at;
      create index loyalty_voucher_unissued on loyalty_voucher (created_at)
        where gift_card is not null and gift_card ->> 'id' is null;`)
  }

  override async down(): Promise<void> {
    this.addSql(
      `drop table loyalty_voucher, loyalty_redemption, loyalty_activation, loyalty_reward;`
    )
  }
}
