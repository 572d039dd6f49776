import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261224130500LoyaltyProductRules extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      alter table loyalty_purchase
        add column uncounted_spend numeric not null default 0,
        add column explanation jsonb`)
  }

  override async down(): Promise<void> {
    this.addSql("alter table loyalty_purchase drop column uncounted_spend, drop column explanation")
  }
}
