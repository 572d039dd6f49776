import { DEFAULT_NOTIFICATIONS, type NotificationSettings } from "../../core/notices"
import { type Db, insertingAll, json, sql } from "../../utils/sql"
import type { NotificationKind } from "../../wire/offers"

/** With waits that double from five minutes, the last try comes about two days after the first. */
const MAX_ATTEMPTS = 10

export interface Notice {
  /** Derived from the event, so that a repeated event sends nothing twice. */
  key: string
  customer_id: string
  kind: NotificationKind
  channel: string
  data: Record<string, unknown>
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
    return stored ?? { settings: DEFAULT_NOTIFICATIONS, enabled_at: null }
  }

  /** Returns the settings as they were before. */
  changeSettings(
    change: (settings: NotificationSettings) => NotificationSettings,
    actorId: string | null,
    now: Date
  ): Promise<NotificationSettings> {
    return this.db.transaction(async (db) => {
      const { settings: before, enabled_at } = await db.one<StoredSettings>(sql`
        insert into loyalty_notification_setting (settings) values (${json(DEFAULT_NOTIFICATIONS)})
        on conflict (is_only) do update set is_only = true returning settings, enabled_at`)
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
    await this.db.run(sql`update loyalty_notice set due_at = null, data = null where key = ${key}`)
  }
}
