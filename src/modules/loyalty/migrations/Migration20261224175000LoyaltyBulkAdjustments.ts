import { Migration } from "@medusajs/framework/mikro-orm/migrations"

/** A bulk adjustment is a kind of import. */
export class Migration20261224175000LoyaltyBulkAdjustments extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      alter table loyalty_import drop constraint loyalty_import_source_check,
        add constraint loyalty_import_source_check
          check (source in ('csv', 'tutorial', 'bulk_adjustment'))`)
  }

  override async down(): Promise<void> {
    this.addSql(`
      alter table loyalty_import drop constraint loyalty_import_source_check,
        add constraint loyalty_import_source_check check (source in ('csv', 'tutorial')) not valid`)
  }
}
