import { checkSettings, givesSameTiers } from "../../core/tiers/window"
import { enforce } from "../../utils/errors"
import { assignments, columnsAndValues, type Db, sql } from "../../utils/sql"
import { underRules } from "./rules-lock"
import { readSnapshot } from "./snapshot"
import type { SettingsChanges, SettingsRecord } from "./types"

/** The window, and how far the reassignment of customers has come. */
export class Settings {
  constructor(private readonly db: Db) {}

  /** Has everyone reassigned, whatever has changed. Returns the settings as they were before. */
  change(changes: SettingsChanges, now: Date): Promise<SettingsRecord> {
    return this.write(changes, now, { always: true })
  }

  /** As `change`, but starts a reassignment only if the new settings could move anyone's tier. */
  save(changes: SettingsChanges, now: Date): Promise<SettingsRecord> {
    return this.write(changes, now, { always: false })
  }

  /** Returns false and does nothing if the rules have changed since, or another worker has moved on. */
  async advanceReassignment(from: SettingsRecord, lastCustomerId: string | null): Promise<boolean> {
    const moved = await this.db.run(sql`
      update tier_setting set reassign_after = ${lastCustomerId}
      where revision = ${from.revision} and reassign_after = ${from.reassign_after}`)
    return moved > 0
  }

  private write(
    changes: SettingsChanges,
    now: Date,
    { always }: { always: boolean }
  ): Promise<SettingsRecord> {
    return underRules(this.db, "alone", async (db) => {
      const { settings } = await readSnapshot(db)
      const after = { ...settings, ...given(changes) }
      enforce(checkSettings(after))
      if (always || !givesSameTiers(settings, after)) {
        await startReassignment(db, now, given(changes))
      } else {
        const values = { ...given(changes), updated_at: now }
        await db.run(sql`
          insert into tier_setting ${columnsAndValues({ ...values, id: "default", revision: 0 })}
          on conflict (id) do update set ${assignments(values)}`)
      }
      return settings
    })
  }
}

/** Marks a reassignment as due, in the transaction of its cause, so that a crash cannot lose it. */
export async function startReassignment(
  db: Db,
  now: Date,
  changes: SettingsChanges = {}
): Promise<void> {
  const values = { ...changes, reassign_after: "", updated_at: now }
  await db.run(sql`
    insert into tier_setting ${columnsAndValues({ ...values, id: "default", revision: 1 })}
    on conflict (id) do update set ${assignments(values)}, revision = tier_setting.revision + 1`)
}

/** Without the fields that are undefined, which would be written as null. */
export function given<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, it]) => it !== undefined)) as Fields
}
