import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** How each type of column is read out of a reward's or an offer's `definition`. */
const READERS = {
  text: (key: string) => `definition ->> '${key}'`,
  jsonb: (key: string) => `nullif(definition -> '${key}', 'null')`,
  boolean: (key: string) => `(definition ->> '${key}')::boolean`,
  integer: (key: string) => `(definition ->> '${key}')::integer`,
  bigint: (key: string) => `(definition ->> '${key}')::bigint`,
  timestamptz: (key: string) => `loyalty_instant(definition ->> '${key}')`,
}

type Columns = Record<string, keyof typeof READERS>

const LISTING: Columns = {
  description: "text",
  fine_print: "text",
  image_url: "text",
  translations: "jsonb",
  category: "text",
  external_id: "text",
  metadata: "jsonb",
  publish_at: "timestamptz",
  expire_at: "timestamptz",
  discontinued: "boolean",
  requires_activation: "boolean",
  min_order_values: "jsonb",
  sales_channel_ids: "jsonb",
  audience: "jsonb",
  limits: "jsonb",
}

const TABLES: Record<string, Columns> = {
  loyalty_reward: {
    ...LISTING,
    point_cost: "bigint",
    voucher_count: "integer",
    voucher_valid_days: "integer",
    activation_minutes: "integer",
    benefit: "jsonb",
  },
  loyalty_offer: { ...LISTING, trigger: "jsonb", award: "jsonb" },
}

const OF_AN_ACCOUNT = ["loyalty_voucher", "loyalty_redemption", "loyalty_award"]

/** The columns that `query.graph` reads. PostgreSQL keeps most of them in step with the JSON. */
export class Migration20261224093000LoyaltyQueries extends Migration {
  override async up(): Promise<void> {
    // The stored times all end in Z, so the cast does not depend on the session's time zone.
    this.addSql(`
      create function loyalty_instant(iso text) returns timestamptz
        language plpgsql immutable as $$ begin return iso::timestamptz; end $$;

      create function loyalty_set_updated_at() returns trigger language plpgsql as $$
      begin
        new.updated_at := now();
        return new;
      end $$;

      create function loyalty_set_account_id() returns trigger language plpgsql as $$
      begin
        new.account_id := (select id from loyalty_account where customer_id = new.customer_id);
        return new;
      end $$;`)

    // A model's relation needs the account's id, where the plugin's own SQL uses the customer's.
    for (const table of OF_AN_ACCOUNT) {
      this.addSql(`
        alter table ${table} add column account_id text;
        update ${table} own set account_id = account.id
        from loyalty_account account where account.customer_id = own.customer_id;
        create index ${table}_by_account on ${table} (account_id);
        create trigger ${table}_account before insert or update of customer_id on ${table}
          for each row execute function loyalty_set_account_id();`)
    }

    for (const [table, columns] of Object.entries(TABLES)) {
      const added = Object.entries(columns).map(
        ([key, type]) =>
          `add column "${key}" ${type} generated always as (${READERS[type](key)}) stored`
      )
      this.addSql(`alter table ${table} ${added.join(", ")}`)
    }

    // A redemption that only keeps a place for a running checkout is hidden from queries.
    this.addSql(`
      alter table loyalty_redemption
        add column reward_name text generated always as (reward ->> 'name') stored,
        add column benefit jsonb generated always as (reward -> 'benefit') stored,
        add column updated_at timestamptz
          generated always as (coalesce(canceled_at, created_at)) stored,
        add column deleted_at timestamptz
          generated always as (case when hold_id is not null then created_at end) stored;
      create index loyalty_redemption_by_reward on loyalty_redemption (reward_id);

      alter table loyalty_voucher
        add column reward_id text,
        add column updated_at timestamptz not null default now(),
        add column deleted_at timestamptz;
      update loyalty_voucher voucher set reward_id = redemption.reward_id,
        updated_at = greatest(voucher.created_at, used_at, voucher.canceled_at)
      from loyalty_redemption redemption where redemption.id = redemption_id;
      create index loyalty_voucher_by_reward on loyalty_voucher (reward_id);
      create trigger loyalty_voucher_updated before update on loyalty_voucher
        for each row execute function loyalty_set_updated_at();

      alter table loyalty_award
        add column updated_at timestamptz not null default now(),
        add column deleted_at timestamptz;
      create trigger loyalty_award_updated before update on loyalty_award
        for each row execute function loyalty_set_updated_at();`)
  }

  override async down(): Promise<void> {
    for (const [table, columns] of Object.entries(TABLES)) {
      const dropped = Object.keys(columns).map((key) => `drop column "${key}"`)
      this.addSql(`alter table ${table} ${dropped.join(", ")}`)
    }
    this.addSql(`
      drop function loyalty_instant, loyalty_set_updated_at, loyalty_set_account_id cascade;
      drop index loyalty_redemption_by_reward;
      alter table loyalty_redemption drop column reward_name, drop column benefit,
        drop column updated_at, drop column deleted_at;
      alter table loyalty_voucher drop column reward_id, drop column updated_at,
        drop column deleted_at;
      alter table loyalty_award drop column updated_at, drop column deleted_at;`)
    OF_AN_ACCOUNT.forEach((table) => this.addSql(`alter table ${table} drop column account_id`))
  }
}
