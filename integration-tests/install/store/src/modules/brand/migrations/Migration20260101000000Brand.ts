import { Migration } from "@medusajs/framework/mikro-orm/migrations"

export class Migration20260101000000Brand extends Migration {
  override async up(): Promise<void> {
    this.addSql(`
      create table brand (
        id text primary key,
        name text not null,
        double_points boolean not null,
        created_at timestamptz not null default now(),
        updated_at timestamptz not null default now(),
        deleted_at timestamptz
      )`)
  }
}
