import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** Why a notice failed, and the key that signs the links in emails. */
export class Migration20261224135000LoyaltyEmails extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      alter table loyalty_notice add column error text, add column failed_at timestamptz;
      create index loyalty_notice_failed on loyalty_notice (failed_at) where failed_at is not null;

      insert into loyalty_secret
      values ('unsubscribe', gen_random_uuid()::text || gen_random_uuid()::text);`)
  }

  override async down(): Promise<void> {
    this.addSql(`
      delete from loyalty_secret where name = 'unsubscribe';
      alter table loyalty_notice drop column error, drop column failed_at;`)
  }
}
