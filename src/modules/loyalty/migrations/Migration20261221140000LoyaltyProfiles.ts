import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20261221140000LoyaltyProfiles extends Migration {
  override async up(): Promise<void> {
    this.addSql(`create table loyalty_profile (customer_id text primary key, birthday date);`)
  }

  override async down(): Promise<void> {
    this.addSql(`drop table loyalty_profile;`)
  }
}
