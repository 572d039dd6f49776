import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** A merge and a data download find a customer's rows in these. */
const INDEXED = ["loyalty_lot", "loyalty_hold", "loyalty_cart", "loyalty_activation"]

/** Points that wait for an address, merges, and the addresses that have had a one-time award. */
export class Migration20261224133000LoyaltyGuests extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      create table loyalty_waiting (
        customer_id text primary key,
        email text not null unique,
        created_at timestamptz not null
      );

      create table loyalty_merge (
        id text primary key,
        sequence bigint generated always as identity,
        from_customer_id text not null,
        customer_id text not null,
        points bigint not null,
        pending_points bigint not null,
        purchases integer not null,
        vouchers integer not null,
        actor_id text,
        created_at timestamptz not null,
        check (from_customer_id <> customer_id)
      );
      create index loyalty_merge_by_source on loyalty_merge (from_customer_id, sequence);
      create index loyalty_merge_by_customer on loyalty_merge (customer_id);

      create table loyalty_address (
        hash text not null,
        customer_id text not null,
        primary key (hash, customer_id)
      );
      create index loyalty_address_by_customer on loyalty_address (customer_id);

      create table loyalty_secret (name text primary key, value text not null);
      insert into loyalty_secret
      values ('address_hash', gen_random_uuid()::text || gen_random_uuid()::text);

      alter table loyalty_purchase add column buyer_id text;
      create index loyalty_purchase_by_other_spender on loyalty_purchase (spender_id)
        where spender_id is not null and spender_id is distinct from customer_id;`)

    for (const table of INDEXED) {
      this.addSql(`create index ${table}_by_owner on ${table} (customer_id)`)
    }
    this.countAccounts("not starts_with(customer_id, 'lwait_')")
  }

  override async down(): Promise<void> {
    this.countAccounts("true")
    INDEXED.forEach((table) => this.addSql(`drop index ${table}_by_owner`))
    this.addSql(`
      drop index loyalty_purchase_by_other_spender;
      alter table loyalty_purchase drop column buyer_id;
      drop table loyalty_secret, loyalty_address, loyalty_merge, loyalty_waiting;`)
  }

  /** The count is that of the list of members, which leaves out waiting accounts. */
  private countAccounts(condition: string): void {
    this.addSql(`
      create or replace function loyalty_count_accounts() returns trigger language plpgsql as $$
      declare
        difference bigint := (select count(*) from changed where ${condition})
          * case tg_op when 'INSERT' then 1 else -1 end;
      begin
        if difference <> 0 then
          update loyalty_account_count set accounts = accounts + difference
          where id = (select id from loyalty_account_count limit 1 for update skip locked);
          if not found then
            insert into loyalty_account_count (accounts) values (difference);
          end if;
        end if;
        return null;
      end $$;`)
  }
}
