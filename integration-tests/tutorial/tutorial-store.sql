-- Turns a migrated database into one that has never seen this plugin's Tier module, but has the
-- tables of Medusa's customer-tiers tutorial. The link's table is the same in both.
drop table tier_member_count, tier_change, tier_membership, tier_setting, tier_rule, tier;
delete from mikro_orm_migrations where name ~ 'LoyaltyTier(s|ChangeTimes|Basis|MemberCount)$';

create table tier (
  id text not null,
  name text not null,
  promo_id text null,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  deleted_at timestamptz null,
  constraint tier_pkey primary key (id)
);
create table tier_rule (
  id text not null,
  min_purchase_value integer not null,
  currency_code text not null,
  tier_id text not null,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  deleted_at timestamptz null,
  constraint tier_rule_pkey primary key (id),
  constraint tier_rule_tier_id_foreign foreign key (tier_id) references tier (id) on update cascade
);
create unique index "IDX_tier_rule_tier_id_currency_code_unique"
  on tier_rule (tier_id, currency_code) where deleted_at is null;

insert into promotion (id, code, type, status) values ('promo_gold', 'GOLD', 'standard', 'active');
insert into promotion_application_method (id, promotion_id, type, target_type, allocation, value, raw_value)
  values ('proappmet_gold', 'promo_gold', 'percentage', 'order', 'across', 10, '{"value": "10", "precision": 20}');

insert into tier (id, name, promo_id, deleted_at) values
  ('01SILVER', 'Silver', null, null),
  ('01GOLD', 'Gold', 'promo_gold', null),
  ('01OLD', 'Old', null, '2024-01-01');
insert into tier_rule (id, tier_id, currency_code, min_purchase_value, deleted_at) values
  ('01A', '01SILVER', 'usd', 100, null),
  ('01B', '01SILVER', 'eur', 90, null),
  ('01C', '01GOLD', 'usd', 250, '2024-01-01'),
  ('01D', '01GOLD', 'usd', 300, null),
  -- The tutorial lets thresholds tie.
  ('01E', '01GOLD', 'eur', 90, null);

insert into customer (id, email, has_account)
  select 'cus_' || name, name || '@example.com', true
  from unnest(array['silver', 'gold', 'both', 'former']) name;
insert into tier_tier_customer_customer (id, tier_id, customer_id, deleted_at) values
  ('link_1', '01SILVER', 'cus_silver', null),
  ('link_2', '01SILVER', 'cus_gold', '2024-01-01'),
  ('link_3', '01GOLD', 'cus_gold', null),
  ('link_4', '01GOLD', 'cus_both', null),
  ('link_5', '01SILVER', 'cus_both', null),
  ('link_6', '01SILVER', 'cus_former', '2024-01-01');

-- The balances of Medusa's loyalty tutorial.
create table loyalty_point (
  id text not null,
  points integer not null default 0,
  customer_id text not null,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  deleted_at timestamptz null,
  constraint loyalty_point_pkey primary key (id)
);
insert into loyalty_point (id, customer_id, points, deleted_at) values
  ('01F', 'cus_silver', 120, null),
  ('01G', 'cus_gold', 999, '2024-01-01'),
  ('01H', 'cus_gold', 45, null),
  ('01I', 'cus_both', 0, null),
  ('01J', 'cus_former', 7, null),
  ('01K', 'cus_removed', 30, null);
