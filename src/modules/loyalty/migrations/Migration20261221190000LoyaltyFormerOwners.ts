import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** For the sweep, which recounts the tier of whoever an order was transferred from. */
export class Migration20261221190000LoyaltyFormerOwners extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      alter table loyalty_purchase add column former_customer_ids text[] not null default '{}'`)
  }

  override async down(): Promise<void> {
    this.addSql(`alter table loyalty_purchase drop column former_customer_ids`)
  }
}
