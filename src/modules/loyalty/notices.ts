import { DAY_MS } from "../../core/calendar"
import {
  DEFAULT_NOTIFICATIONS,
  type NoticeData,
  type NotificationSettings,
  readSettings,
} from "../../core/notices"
import { type Db, insertingAll, json, type Page, sql } from "../../utils/sql"
import type { NotificationKind } from "../../wire/offers"

/** With waits that double from five minutes, the last try comes about two days after the first. */
const MAX_ATTEMPTS = 10

export interface Notice {
  /** Derived from the event, so that a repeated event sends nothing twice. */
  key: string
  customer_id: string
  kind: NotificationKind
  channel: string
  data: NoticeData
}

export interface Failure extends Pick<Notice, "customer_id" | "kind" | "channel"> {
  error: string
  failed_at: Date
  attempts: number
  /** Null once the last try has failed. */
  retry_at: Date | null
}

export interface StoredSettings {
  settings: NotificationSettings
  /** When notifications were last turned on. */
  enabled_at: Date | null
}

/** The merchant's notification settings, and every notice that was or will be sent. */
export class Notices {
  constructor(private readonly db: Db) {}

  async settings(): Promise<StoredSettings> {
    const stored = await this.db.row<StoredSettings>(sql`
      select settings, enabled_at from loyalty_notification_setting`)
    return stored
      ? { ...stored, settings: readSettings(stored.settings) }
      : { settings: DEFAULT_NOTIFICATIONS, enabled_at: null }
  }

  /** Returns the settings as they were before. A store that has saved none starts from `first`. */
  changeSettings(
    change: (settings: NotificationSettings) => NotificationSettings,
    actorId: string | null,
    now: Date,
    first = DEFAULT_NOTIFICATIONS
  ): Promise<NotificationSettings> {
    return this.db.transaction(async (db) => {
      const { settings, enabled_at } = await db.one<StoredSettings>(sql`
        insert into loyalty_notification_setting (settings) values (${json(first)})
        on conflict (is_only) do update set is_only = true returning settings, enabled_at`)
      const before = readSettings(settings)
      const after = change(before)
      await db.run(sql`
        update loyalty_notification_setting set settings = ${json(after)}, actor_id = ${actorId},
          enabled_at = ${after.enabled ? (enabled_at ?? now) : null}`)
      return before
    })
  }

  /** A notice that is already known is left as it is. */
  async queue(notices: readonly Notice[], now: Date): Promise<void> {
    const rows = notices.map((notice) => ({ ...notice, due_at: now }))
    await this.db.run(sql`${insertingAll("loyalty_notice", rows)} on conflict do nothing`)
  }

  /** Hands due notices to one sender each, and sets their next try in case this one fails. */
  claim(keys: string[] | null, limit: number, now: Date): Promise<Notice[]> {
    return this.db.rows(sql`
      with due as materialized (
        select key from loyalty_notice
        where due_at <= ${now} and ${keys ? sql`key = any(${keys})` : sql`true`}
        order by due_at limit ${limit} for update skip locked
      )
      update loyalty_notice set attempts = attempts + 1,
        due_at = case when attempts + 1 < ${MAX_ATTEMPTS}
          then ${now}::timestamptz + interval '5 minutes' * 2 ^ attempts end
      where key in (select key from due) returning key, customer_id, kind, channel, data`)
  }

  /** Finishes a notice. Its key is kept, so that it is never sent again. */
  async close(key: string): Promise<void> {
    await this.db.run(sql`
      update loyalty_notice set due_at = null, data = null, error = null, failed_at = null
      where key = ${key}`)
  }

  async fail(key: string, error: string, now: Date): Promise<void> {
    await this.db.run(sql`
      update loyalty_notice set error = ${error}, failed_at = ${now} where key = ${key}`)
  }

  /** The notices whose last try failed, latest first. */
  failures(since: Date, limit: number): Promise<Page<Failure>> {
    const columns = sql`customer_id, kind, channel, error, failed_at, attempts, due_at as retry_at`
    const source = sql`loyalty_notice where failed_at >= ${since}`
    return this.db.page(
      { columns, source, tieBreak: "key" },
      { limit, offset: 0, order: "-failed_at" }
    )
  }

  /** Whether an import that was to send no email had this customer in the `days` before `end`. */
  async wasQuietlyImported(customerId: string, end: Date, days: number): Promise<boolean> {
    return !!(await this.db.row(sql`
      select from loyalty_import_row own join loyalty_import job on job.id = own.import_id
      where own.customer_id = ${customerId} and own.state = 'applied'
        and job.source <> 'bulk_adjustment'
        and job.created_at >= ${new Date(end.getTime() - days * DAY_MS)}
        and job.settings ->> 'notify' is distinct from 'true' limit 1`))
  }

  /** The key that signs the links in emails. */
  async linkSecret(): Promise<string> {
    const { value } = await this.db.one<{ value: string }>(sql`
      select value from loyalty_secret where name = 'unsubscribe'`)
    return value
  }
}
