import { Migration } from "@medusajs/framework/mikro-orm/migrations"

const JOB = `
  failures integer not null default 0,
  error text,
  actor_id text,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  finished_at timestamptz`

export class Migration20261221141000LoyaltyImports extends Migration {
  override async up(): Promise<void> {
    this.createImports()
    this.createBackfills()
  }

  override async down(): Promise<void> {
    this.addSql(`
      drop table loyalty_backfill, loyalty_import_row, loyalty_import_chunk, loyalty_import`)
  }

  private createImports(): void {
    this.addSql(`
      create table loyalty_import (
        id text primary key,
        source text not null check (source in ('csv', 'tutorial')),
        status text not null check (status in ('staging', 'running', 'done', 'failed', 'undone')),
        dry_run boolean not null,
        undoing boolean not null default false,
        undone_by text,
        settings jsonb not null,
        format jsonb not null default '{}',
        file jsonb,
        warnings jsonb not null default '[]',
        fingerprint text,
        idempotency_key text unique,
        repeat_of text,
        revision integer not null default 0,
        position integer not null default 0,
        rows integer not null default 0,
        applied integer not null default 0,
        skipped integer not null default 0,
        paid_before integer not null default 0,
        problem_count integer not null default 0,
        rows_undone integer not null default 0,
        points bigint not null default 0,
        points_undone bigint not null default 0,
        ${JOB}
      );
      create unique index loyalty_import_once on loyalty_import (fingerprint)
        where not dry_run and status not in ('staging', 'undone');

      create table loyalty_import_chunk (
        import_id text not null references loyalty_import on delete cascade,
        position integer not null,
        bytes bytea not null,
        primary key (import_id, position)
      );

      -- It has no foreign key, which would be checked once for each of a million rows.
      create table loyalty_import_row (
        import_id text not null,
        position integer not null,
        row integer not null,
        state text not null default 'staged',
        cells jsonb,
        problem text,
        customer_id text,
        points bigint,
        moved bigint,
        slices jsonb,
        birthday date,
        old_birthday date,
        primary key (import_id, position)
      );
      create index loyalty_import_row_by_customer on loyalty_import_row (customer_id)
        where customer_id is not null;
      create index loyalty_import_row_problems on loyalty_import_row (import_id, position)
        where problem is not null;`)
  }

  private createBackfills(): void {
    this.addSql(`
      create table loyalty_backfill (
        id text primary key,
        status text not null check (status in ('running', 'done', 'failed')),
        award_points boolean not null,
        since timestamptz,
        program jsonb not null,
        last_order_id text,
        orders integer not null,
        processed integer not null default 0,
        recorded integer not null default 0,
        awarded integer not null default 0,
        points bigint not null default 0,
        problem_count integer not null default 0,
        problems jsonb not null default '[]',
        ${JOB}
      );
      create unique index loyalty_backfill_one_at_a_time on loyalty_backfill (status)
        where status = 'running';`)
  }
}
