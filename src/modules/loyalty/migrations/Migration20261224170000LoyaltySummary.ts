import { Migration } from "@medusajs/framework/mikro-orm/migrations"

const CHANGED_CUSTOMERS = "select customer_id from changed"

/** By table: whose figures a change of its rows can alter. */
const AFFECTED = {
  loyalty_entry: CHANGED_CUSTOMERS,
  loyalty_lot: CHANGED_CUSTOMERS,
  loyalty_redemption: CHANGED_CUSTOMERS,
  loyalty_voucher: CHANGED_CUSTOMERS,
  loyalty_guest_order: CHANGED_CUSTOMERS,
  loyalty_purchase: `
    select unnest(array[customer_id, loyalty_buyer(customer_id, buyer_id, id)]) from changed`,
  loyalty_award: `
    ${CHANGED_CUSTOMERS} union all
    select loyalty_buyer(customer_id, buyer_id, id) from loyalty_purchase
    where id = any(array(select unnest(array[purchase_id, used_by]) from changed))`,
}

/** A trigger can read the changed rows of only one kind of statement. */
const CHANGES = [
  ["insert", "new"],
  ["update", "old"],
  ["update", "new"],
  ["delete", "old"],
]

/** The tables whose rows a closed span must not gain, with the column that dates them. */
const RECORDED = { loyalty_entry: "created_at", loyalty_program: "effective_at" }

const FACT = `
  topic text, subject text, currency_code text, first_at timestamptz, last_at timestamptz,
  count bigint, customers bigint, repeaters bigint, points bigint, revenue numeric, cost numeric`

/** Guests' orders, the summary, and closed spans. The tables start empty, and the sweep fills them. */
export class Migration20261224170000LoyaltySummary extends Migration {
  override async up(): Promise<void> {
    this.createGuestOrders()
    this.createSummary()
    this.createClosing()
    this.queueChanges()
  }

  override async down(): Promise<void> {
    const functions = [
      ...Object.keys(AFFECTED).map((table) => `${table}_changed`),
      ...Object.keys(RECORDED).map((table) => `${table}_after_closing`),
    ]
    this.addSql(`
      drop function ${functions.join(", ")}, loyalty_buyer cascade;
      drop table loyalty_closing, loyalty_summary_queue, loyalty_summary_state,
        loyalty_customer_summary, loyalty_summary, loyalty_guest_order;
      drop type loyalty_fact;
      delete from loyalty_cursor where name = 'earlier_guest_orders';`)
  }

  private createGuestOrders(): void {
    // A store that has seen an order has fixed its rates. Its guests' orders are yet to be read.
    this.addSql(`
      create table loyalty_guest_order (
        order_id text primary key,
        customer_id text not null,
        currency_code text not null,
        occurred_at timestamptz not null,
        spend numeric not null,
        counts boolean not null
      );
      create index loyalty_guest_order_by_customer on loyalty_guest_order (customer_id);
      create index loyalty_guest_order_by_time on loyalty_guest_order (occurred_at);
      insert into loyalty_cursor (name, position)
      select 'earlier_guest_orders', '{"last_order_id": null}'
      where exists (select from loyalty_program where settings -> 'rates' is not null);

      create function loyalty_buyer(customer_id text, buyer_id text, purchase_id text)
      returns text language sql immutable parallel safe as $$
        select case when customer_id is null or starts_with(customer_id, 'lwait_')
          then coalesce(nullif(buyer_id, ''), customer_id, purchase_id) else customer_id end
      $$;
      create index loyalty_purchase_by_guest
        on loyalty_purchase (loyalty_buyer(customer_id, buyer_id, id))
        where customer_id is null or starts_with(customer_id, 'lwait_');`)
  }

  private createSummary(): void {
    this.addSql(`
      create type loyalty_fact as (${FACT});

      create table loyalty_summary (
        monthly boolean, ${FACT},
        primary key (topic, monthly, last_at, first_at, subject, currency_code)
      );
      create index loyalty_summary_by_start on loyalty_summary (topic, monthly, first_at);

      create table loyalty_customer_summary (
        customer_id text primary key,
        days timestamptz[] not null,
        facts loyalty_fact[] not null
      );

      create table loyalty_summary_state (
        is_only boolean primary key default true check (is_only),
        time_zone text not null,
        sql_time_zone text not null,
        first_occurred_at timestamptz,
        first_recorded_at timestamptz,
        last_at timestamptz
      );

      create table loyalty_summary_queue (customer_id text not null);
      create index loyalty_summary_queue_by_customer on loyalty_summary_queue (customer_id);`)
  }

  private createClosing(): void {
    this.addSql(`
      create table loyalty_closing (
        is_only boolean primary key default true check (is_only),
        closed_until timestamptz not null
      )`)
    // No transaction lasts a day, so an older row is history that someone loads on purpose.
    for (const [table, column] of Object.entries(RECORDED)) {
      this.addSql(`
        create function ${table}_after_closing() returns trigger language plpgsql as $$
        declare
          closed timestamptz := (select closed_until from loyalty_closing);
        begin
          if new.${column} < closed and new.${column} > closed - interval '24 hours' then
            new.${column} := closed;
          end if;
          return new;
        end $$;
        create trigger ${table}_after_closing before insert on ${table}
          for each row execute function ${table}_after_closing();`)
    }
  }

  private queueChanges(): void {
    for (const [table, customers] of Object.entries(AFFECTED)) {
      this.addSql(`
        create function ${table}_changed() returns trigger language plpgsql as $$
        begin
          insert into loyalty_summary_queue
          select distinct id from (${customers}) affected (id) where id is not null;
          return null;
        end $$`)
      for (const [statement, rows] of CHANGES) {
        this.addSql(`
          create trigger ${table}_${statement}_${rows} after ${statement} on ${table}
            referencing ${rows} table as changed execute function ${table}_changed()`)
      }
    }
  }
}
