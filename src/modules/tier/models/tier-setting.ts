import { model } from "@medusajs/framework/utils"
import { BASES } from "../../../core/tiers/basis"
import { WINDOWS } from "../../../core/tiers/window"

/** At most one row: the window, and how far the reassignment of customers has come. */
export const TierSetting = model.define("tier_setting", {
  id: model.id().primaryKey(),
  basis: model.enum([...BASES]).default("spend"),
  window: model.enum([...WINDOWS]).default("lifetime"),
  window_days: model.number().nullable(),
  grace_days: model.number().default(0),
  /** The program's time zone when end dates were last worked out. */
  time_zone: model.text().default("UTC"),
  spend_counted_at: model.dateTime().nullable(),
  /** Who last changed the window. */
  actor_id: model.text().nullable(),
  /** Raised by every change that can move customers between tiers. */
  revision: model.number().default(0),
  /** The last customer reassigned: empty before the first, null when all are done. */
  reassign_after: model.text().nullable(),
})
