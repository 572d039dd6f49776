import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/**
 * Keeps the exact number of accounts, which would otherwise be read from all of them for each page
 * of members. It is spread over as many rows as there were writers at once, so none waits for another.
 */
export class Migration20261221170000LoyaltyAccountCount extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      create table loyalty_account_count (
        id bigint generated always as identity primary key,
        accounts bigint not null
      );

      create function loyalty_count_accounts() returns trigger language plpgsql as $$
      declare
        difference bigint := (select count(*) from changed)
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
      end $$;
      create trigger loyalty_count_opened after insert on loyalty_account
        referencing new table as changed execute function loyalty_count_accounts();
      create trigger loyalty_count_removed after delete on loyalty_account
        referencing old table as changed execute function loyalty_count_accounts();

      insert into loyalty_account_count (accounts) select count(*) from loyalty_account;`)
  }

  override async down(): Promise<void> {
    this.addSql(`
      drop function loyalty_count_accounts cascade;
      drop table loyalty_account_count;`)
  }
}
