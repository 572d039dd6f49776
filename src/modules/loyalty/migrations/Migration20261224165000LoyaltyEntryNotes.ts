import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261224165000LoyaltyEntryNotes extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      alter table loyalty_entry add column note text;
      ${appendOnly("new.reason is null and new.note is null", "- 'reason' - 'note'")}`)
  }

  override async down(): Promise<void> {
    this.addSql(`
      ${appendOnly("new.reason is null", "- 'reason'")}
      alter table loyalty_entry drop column note;`)
  }
}

/** A deleted customer's entries lose their free text, and nothing else. */
function appendOnly(isErased: string, withoutText: string): string {
  return `
    create or replace function loyalty_entry_is_append_only() returns trigger language plpgsql as $$
    begin
      if tg_op = 'UPDATE' and ${isErased}
        and to_jsonb(new) ${withoutText} = to_jsonb(old) ${withoutText} then
        return new;
      end if;
      raise exception 'Loyalty entries are append-only: correct one with a new entry.';
    end $$;`
}
