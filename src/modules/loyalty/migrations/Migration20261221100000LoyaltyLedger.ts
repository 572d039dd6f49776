import { Migration } from "@medusajs/framework/mikro-orm/migrations"

const TIMESTAMPS = `
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  deleted_at timestamptz`

export class Migration20261221100000LoyaltyLedger extends Migration {
  override async up(): Promise<void> {
    this.createProgram()
    this.createLedger()
    this.createCheckout()
    this.createPurchases()
    this.createHousekeeping()
  }

  override async down(): Promise<void> {
    this.addSql(`
      drop table loyalty_failure, loyalty_cursor, loyalty_outbox, loyalty_request, loyalty_purchase,
        loyalty_hold, loyalty_cart, loyalty_lot, loyalty_entry, loyalty_account, loyalty_program;
      drop function loyalty_entry_is_append_only;`)
  }

  private createProgram(): void {
    // The first version dates the install.
    this.addSql(`
      create table loyalty_program (
        sequence bigint generated always as identity primary key,
        effective_at timestamptz not null,
        settings jsonb not null,
        actor_id text
      );
      insert into loyalty_program (effective_at, settings)
        values (date_trunc('milliseconds', now()), '{}');`)
  }

  private createLedger(): void {
    this.addSql(`
      create table loyalty_account (
        id text primary key,
        customer_id text not null unique,
        balance bigint not null default 0,
        held bigint not null default 0 check (held >= 0),
        debt bigint not null default 0 check (debt >= 0),
        shortfall bigint not null default 0 check (shortfall >= 0),
        last_active_at timestamptz,
        ${TIMESTAMPS}
      );
      create index loyalty_account_by_balance on loyalty_account (balance, id);

      create table loyalty_entry (
        id text primary key,
        sequence bigint generated always as identity,
        customer_id text not null,
        type text not null,
        points bigint not null,
        balance_after bigint not null,
        shortfall bigint not null default 0,
        waived bigint not null default 0,
        order_id text,
        purchase_id text,
        reference text,
        reference_id text,
        reason text,
        actor_id text,
        idempotency_key text not null unique,
        occurred_at timestamptz not null,
        ${TIMESTAMPS}
      );
      create index loyalty_entry_by_customer on loyalty_entry (customer_id, sequence);
      create index loyalty_entry_by_purchase on loyalty_entry (purchase_id)
        where purchase_id is not null;
      create index loyalty_entry_by_reference on loyalty_entry (reference_id)
        where reference_id is not null;

      create function loyalty_entry_is_append_only() returns trigger language plpgsql as $$
      begin
        -- A deleted customer's entries lose their free text, and nothing else.
        if tg_op = 'UPDATE' and new.reason is null
          and to_jsonb(new) - 'reason' = to_jsonb(old) - 'reason' then
          return new;
        end if;
        raise exception 'Loyalty entries are append-only: correct one with a new entry.';
      end $$;
      create trigger loyalty_entry_is_append_only before update or delete on loyalty_entry
        for each row execute function loyalty_entry_is_append_only();

      create table loyalty_lot (
        id text primary key,
        sequence bigint generated always as identity,
        customer_id text not null,
        purchase_id text,
        remaining bigint not null check (remaining >= 0),
        expired bigint not null default 0,
        waived bigint not null default 0 check (waived <= expired),
        expires_at timestamptz,
        rolling_days integer,
        notified_for timestamptz
      );
      create index loyalty_lot_live on loyalty_lot (customer_id, expires_at) where remaining > 0;
      create index loyalty_lot_due on loyalty_lot (expires_at)
        where remaining > 0 and expires_at is not null;
      create index loyalty_lot_unnotified on loyalty_lot (expires_at)
        where remaining > 0 and notified_for is distinct from expires_at;
      create index loyalty_lot_rolling on loyalty_lot (customer_id) where rolling_days is not null;
      create index loyalty_lot_by_purchase on loyalty_lot (purchase_id) where expired > 0;`)
  }

  private createCheckout(): void {
    this.addSql(`
      create table loyalty_cart (
        cart_id text primary key,
        customer_id text not null,
        entries jsonb not null,
        applied_points bigint not null
      );

      create table loyalty_hold (
        id text primary key,
        sequence bigint generated always as identity,
        cart_id text not null,
        customer_id text not null,
        order_id text unique,
        state text not null check (state in ('held', 'posted', 'released')),
        points bigint not null check (points >= 0),
        payment jsonb not null,
        slices jsonb not null,
        created_at timestamptz not null
      );
      create index loyalty_hold_by_cart on loyalty_hold (cart_id);
      create unique index loyalty_hold_one_per_cart on loyalty_hold (cart_id) where state = 'held';
      create index loyalty_hold_open on loyalty_hold (created_at) where state = 'held';`)
  }

  private createPurchases(): void {
    this.addSql(`
      create table loyalty_purchase (
        id text primary key,
        order_id text unique,
        external_id text unique,
        customer_id text,
        spender_id text,
        actor_id text,
        currency_code text not null,
        sales_channel_id text,
        occurred_at timestamptz not null,
        paid_at timestamptz,
        release_at timestamptz,
        terms jsonb not null,
        payment jsonb not null,
        state jsonb not null,
        slices jsonb not null,
        spend numeric not null,
        refunded numeric not null,
        earned_points bigint not null check (earned_points >= 0),
        pending_points bigint not null check (pending_points >= 0),
        reversed_points bigint not null check (reversed_points >= 0),
        spent_points bigint not null check (spent_points >= 0),
        revision integer not null,
        ${TIMESTAMPS}
      );
      create index loyalty_purchase_by_customer on loyalty_purchase (customer_id, occurred_at);
      create index loyalty_purchase_by_time on loyalty_purchase (occurred_at, id);
      create index loyalty_purchase_pending on loyalty_purchase (customer_id)
        where pending_points > 0;
      create index loyalty_purchase_due on loyalty_purchase (release_at) where pending_points > 0;`)
  }

  private createHousekeeping(): void {
    this.addSql(`
      create table loyalty_request (
        scope text not null,
        key text not null,
        customer_id text,
        fingerprint text not null,
        answer jsonb,
        primary key (scope, key)
      );
      create index loyalty_request_by_customer on loyalty_request (customer_id);

      create table loyalty_outbox (
        sequence bigint generated always as identity primary key,
        name text not null,
        data jsonb not null,
        claimed_until timestamptz
      );

      create table loyalty_cursor (
        name text primary key,
        position jsonb,
        leased_until timestamptz
      );

      create table loyalty_failure (
        subject text primary key,
        message text not null,
        attempts integer not null,
        retry_at timestamptz not null
      );`)
  }
}
