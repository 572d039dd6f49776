import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261221160000LoyaltyOffers extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      create table loyalty_offer (like loyalty_reward including all);

      create table loyalty_award (
        id text primary key,
        offer_id text not null references loyalty_offer,
        customer_id text not null,
        key text not null,
        purchase_id text,
        award jsonb not null,
        counted boolean not null,
        step numeric not null,
        times bigint not null,
        given bigint not null,
        owed bigint not null,
        points bigint not null generated always as
          (given * coalesce((award ->> 'points')::bigint, 0)) stored,
        pending_points bigint not null generated always as
          ((times - given) * coalesce((award ->> 'points')::bigint, 0)) stored,
        reversed_points bigint not null,
        redemption_ids text[] not null,
        used_by text,
        release_at timestamptz,
        actor_id text,
        created_at timestamptz not null,
        check (0 <= owed and owed <= given and given <= times)
      );
      create unique index loyalty_award_once
        on loyalty_award (customer_id, offer_id, key, coalesce(purchase_id, ''));
      create index loyalty_award_by_purchase on loyalty_award (purchase_id)
        where purchase_id is not null;
      create index loyalty_award_by_use on loyalty_award (used_by) where used_by is not null;
      create index loyalty_award_first on loyalty_award (key) where times > 0;
      create index loyalty_award_pending on loyalty_award (release_at) where given < times;
      create index loyalty_award_owed on loyalty_award (id) where owed > 0;

      create table loyalty_stamp (
        purchase_id text not null,
        offer_id text not null,
        customer_id text not null,
        card text not null,
        amount numeric not null check (amount > 0),
        primary key (purchase_id, offer_id)
      );
      create index loyalty_stamp_by_customer on loyalty_stamp (customer_id, offer_id);

      alter table loyalty_purchase add column offers jsonb;

      alter table loyalty_profile
        add column birthday_checked_at timestamptz,
        add column birthday_set_by text,
        add column referral_code text unique,
        add column referrer_id text,
        add column notifications jsonb not null default '{}';
      create index loyalty_profile_by_birthday on loyalty_profile
        (((extract(month from birthday) * 100 + extract(day from birthday))::int))
        where birthday is not null;
      create index loyalty_profile_by_referrer on loyalty_profile (referrer_id)
        where referrer_id is not null;

      create table loyalty_notification_setting (
        is_only boolean primary key default true check (is_only),
        settings jsonb not null,
        enabled_at timestamptz,
        actor_id text
      );

      create table loyalty_notice (
        key text primary key,
        customer_id text not null,
        kind text not null,
        channel text not null,
        data jsonb,
        attempts integer not null default 0,
        due_at timestamptz
      );
      create index loyalty_notice_by_customer on loyalty_notice (customer_id);
      create index loyalty_notice_due on loyalty_notice (due_at) where due_at is not null;`)
  }

  override async down(): Promise<void> {
    this.addSql(`
      drop table loyalty_notice, loyalty_notification_setting, loyalty_stamp, loyalty_award,
        loyalty_offer;
      drop index loyalty_profile_by_birthday;
      alter table loyalty_purchase drop column offers;
      alter table loyalty_profile drop column birthday_checked_at, drop column birthday_set_by,
        drop column referral_code, drop column referrer_id, drop column notifications;`)
  }
}
