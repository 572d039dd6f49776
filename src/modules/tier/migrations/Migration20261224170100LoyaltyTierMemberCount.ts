import { Migration } from "@medusajs/framework/mikro-orm/migrations"

const ADDED = "select tier_id, 1 as members from added"
const REMOVED = "select tier_id, -1 as members from removed"

/** By kind of statement: its changed rows, and what they do to the counts. */
const CHANGES = {
  insert: ["new table as added", ADDED],
  update: ["old table as removed new table as added", `${ADDED} union all ${REMOVED}`],
  delete: ["old table as removed", REMOVED],
}

/**
 * Keeps the exact number of each tier's members, which the overview would otherwise count. It is
 * spread over as many rows as there were writers at once, so none waits for another.
 */
export class Migration20261224170100LoyaltyTierMemberCount extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      create table tier_member_count (
        id bigint generated always as identity primary key,
        tier_id text not null,
        members bigint not null
      )`)
    for (const [statement, [tables, rows]] of Object.entries(CHANGES)) {
      this.addSql(`
        create or replace function tier_count_${statement}() returns trigger language plpgsql as $$
        declare
          change record;
        begin
          for change in
            select tier_id, sum(members) as members from (${rows}) changed
            where tier_id is not null group by tier_id having sum(members) <> 0
          loop
            update tier_member_count set members = members + change.members where id = (
              select id from tier_member_count where tier_id = change.tier_id
              limit 1 for update skip locked
            );
            if not found then
              insert into tier_member_count (tier_id, members) values (change.tier_id, change.members);
            end if;
          end loop;
          return null;
        end $$;
        create trigger tier_count_${statement} after ${statement} on tier_membership
          referencing ${tables} execute function tier_count_${statement}();`)
    }
    this.addSql(`
      insert into tier_member_count (tier_id, members)
      select tier_id, count(*) from tier_membership where tier_id is not null group by tier_id`)
  }

  override async down(): Promise<void> {
    this.addSql(`
      drop function tier_count_insert, tier_count_update, tier_count_delete cascade;
      drop table tier_member_count;`)
  }
}
