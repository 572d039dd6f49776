import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** An event waits for the workflow whose step caused it. */
export class Migration20261224100001LoyaltyHeldEvents extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      alter table loyalty_outbox add column step_key text, add column held_until timestamptz`)
  }

  override async down(): Promise<void> {
    this.addSql(`alter table loyalty_outbox drop column step_key, drop column held_until`)
  }
}
