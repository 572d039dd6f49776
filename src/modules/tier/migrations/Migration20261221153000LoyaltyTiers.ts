import { Migration } from "@medusajs/framework/mikro-orm/migrations"

const TIMESTAMPS = `
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  deleted_at timestamptz`

/**
 * A store that built Medusa's customer-tiers tutorial already has `tier`, `tier_rule` and the
 * link's table. So the first two are created in the tutorial's shape, and then altered.
 */
export class Migration20261221153000LoyaltyTiers extends Migration {
  override async up(): Promise<void> {
    this.createTiers()
    this.createMemberships()
    this.inheritMembers()
  }

  /** Leaves the tiers, their rules and the link, in a shape that the tutorial's code can use. */
  override async down(): Promise<void> {
    this.addSql(`drop table if exists tier_change, tier_membership, tier_setting`)
    this.addSql(`alter table tier_rule drop column if exists raw_min_purchase_value`)
  }

  private createTiers(): void {
    this.addSql(`create table if not exists tier (
      id text primary key,
      name text not null,
      promo_id text,${TIMESTAMPS})`)
    this.addSql(`alter table tier
      add column if not exists description text,
      add column if not exists color text,
      add column if not exists icon_url text,
      add column if not exists actor_id text,
      add column if not exists customer_group_id text,
      add column if not exists earn_multiplier double precision not null default 1`)

    this.addSql(`create table if not exists tier_rule (
      id text primary key,
      tier_id text not null references tier (id) on update cascade,
      currency_code text not null,
      min_purchase_value integer not null,${TIMESTAMPS})`)
    this.addSql(`alter table tier_rule
      alter column min_purchase_value type numeric,
      add column if not exists raw_min_purchase_value jsonb`)
    this.addSql(`update tier_rule set raw_min_purchase_value =
      jsonb_build_object('value', min_purchase_value::text, 'precision', 20)`)
    this.addSql(`alter table tier_rule alter column raw_min_purchase_value set not null`)
    this.addSql(`create unique index if not exists "IDX_tier_rule_tier_id_currency_code_unique"
      on tier_rule (tier_id, currency_code) where deleted_at is null`)

    this.addSql(`create table tier_setting (
      id text primary key check (id = 'default'),
      "window" text not null default 'lifetime'
        check ("window" in ('lifetime', 'rolling', 'calendar_year')),
      window_days integer check (window_days > 0),
      grace_days integer not null default 0 check (grace_days >= 0),
      time_zone text not null default 'UTC',
      spend_counted_at timestamptz,
      actor_id text,
      revision integer not null default 0,
      reassign_after text,${TIMESTAMPS})`)
  }

  private createMemberships(): void {
    this.addSql(`create table tier_membership (
      id text primary key,
      customer_id text not null unique,
      tier_id text,
      claims jsonb not null default '[]',
      granted_tier_id text,
      granted_until timestamptz,
      granted_by text,
      inherited_tier_id text,
      noticed_for timestamptz,
      review_at timestamptz,
      version integer not null default 0,
      unfollowed boolean not null default false,
      leased_until timestamptz,
      promo_id text,
      outbox jsonb not null default '[]',${TIMESTAMPS})`)
    this.addSql(`create index "IDX_tier_membership_review_at"
      on tier_membership (review_at) where review_at is not null`)
    this.addSql(`create index "IDX_tier_membership_unfollowed"
      on tier_membership (customer_id) where unfollowed`)

    this.addSql(`create table tier_change (
      id text primary key,
      customer_id text not null,
      version integer not null,
      from_tier_id text,
      to_tier_id text,
      reason text not null,
      actor_id text,
      occurred_at timestamptz not null,${TIMESTAMPS},
      unique (customer_id, version))`)
  }

  /** A customer whom a race linked to two tiers keeps the one with the higher threshold. */
  private inheritMembers(): void {
    this.addSql(`do $$ begin
      if to_regclass('tier_tier_customer_customer') is not null then
        insert into tier_membership (id, customer_id, tier_id, inherited_tier_id, claims, version)
        select distinct on (link.customer_id)
          'tmem_' || link.customer_id, link.customer_id, tier.id, tier.id,
          jsonb_build_array(
            jsonb_build_object('tier_id', tier.id, 'source', 'inherited', 'until', null)),
          1
        from tier_tier_customer_customer link
        join tier on tier.id = link.tier_id and tier.deleted_at is null
        where link.deleted_at is null
        order by link.customer_id, (
          select max(min_purchase_value) from tier_rule
          where tier_id = tier.id and deleted_at is null) desc nulls first;
      end if;
    end $$`)
    this.addSql(`insert into tier_setting (id, revision, reassign_after)
      select 'default', 1, '' where exists (select from tier where deleted_at is null)`)
  }
}
