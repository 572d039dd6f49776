import { checkSettings } from "../../core/tiers/window"
import { refuseIf } from "./refuse"
import { readSnapshot } from "./snapshot"
import { type Sql, underRules } from "./sql"
import type { SettingsChanges, SettingsRecord } from "./types"

/** Answers the settings as they were before. */
export function changeSettings(
  sql: Sql,
  changes: SettingsChanges,
  now: Date
): Promise<SettingsRecord> {
  return underRules(sql, "alone", async (transaction) => {
    const { settings } = await readSnapshot(transaction)
    refuseIf(checkSettings({ ...settings, ...changes }))
    await startReassignment(transaction, now, changes)
    return settings
  })
}

/** Written with the change that calls for it, so that a crash cannot lose it. */
export async function startReassignment(
  transaction: Sql,
  now: Date,
  changes: SettingsChanges = {}
): Promise<void> {
  const values = { ...changes, reassign_after: "", updated_at: now }
  await transaction("tier_setting")
    .insert({ ...values, id: "default", revision: 1, created_at: now })
    .onConflict("id")
    .merge({ ...values, revision: transaction.raw("tier_setting.revision + 1") })
}

/** Does nothing if the rules have changed since, or another worker has moved on. */
export async function advanceReassignment(
  sql: Sql,
  { revision, reassign_after }: SettingsRecord,
  lastCustomerId: string | null
): Promise<void> {
  await sql("tier_setting")
    .where({ revision, reassign_after })
    .update({ reassign_after: lastCustomerId })
}
