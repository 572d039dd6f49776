import { createHash } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import { generateEntityId, Modules } from "@medusajs/framework/utils"
import type { z } from "@medusajs/framework/zod"
import { LIMITS } from "../../core/limits"
import { refusal } from "../../core/refusal"
import { firstUnknownCustomer, recipients } from "../../medusa/internals/recipients"
import { inGroups } from "../../medusa/internals/search-customers"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { flaggedNow } from "../../modules/loyalty/accounts/exclusions"
import { findTier } from "../../modules/tier/ladder"
import { invalid, notFound, refused } from "../../utils/errors"
import { oneOf, type Sql } from "../../utils/sql"
import type { bulkAdjustmentBody } from "../accounts/schemas"
import { resumeImport, type StartedImport, startImport } from "./start-import"

type BulkAdjustment = z.output<typeof bulkAdjustmentBody>

/** Gives or takes the same points for many customers, as an import whose rows are staged by SQL. */
export async function adjustInBulk(
  container: MedusaContainer,
  request: BulkAdjustment,
  actor_id: string | null
): Promise<StartedImport> {
  const { points, reason, note, expires_at, dry_run, idempotency_key } = request
  const { tier_id = null, customer_group_id = null } = request
  const { bulkAdjustments, imports, uploads } = loyaltyOf(container)
  const now = new Date()
  const fingerprint = fingerprintOf(request)
  // A repeat gets its first answer, even if its tier is gone or its expiry has passed since.
  const first = fingerprint && !dry_run && (await imports.find(fingerprint))
  if (first) {
    return { ...(await resumeImport(container, first.id)), repeated: true }
  }
  if (expires_at && new Date(expires_at) <= now) {
    throw invalid(`expires_at: ${expires_at} is in the past.`)
  }
  const { name, rows } = await recipientsOf(container, request)
  const forecast = await bulkAdjustments.forecast(rows, points, now)
  const total = points * forecast.applied || 0
  if (Math.abs(total) > LIMITS.points) {
    const message = `The limit is ${LIMITS.points} points for all customers together.`
    throw refused(refusal("limit_exceeded", message))
  }

  const source = "bulk_adjustment"
  const adjustment = {
    tier_id,
    customer_group_id,
    name,
    points,
    reason,
    expires_at,
    note: note || null,
  }
  const noFile = { mode: "add", filename: null, batch: null, rate: null } as const
  if (dry_run) {
    return {
      ...{ id: generateEntityId(undefined, "limp"), source, status: "done", dry_run, progress: 1 },
      ...{ ...noFile, ...forecast, adjustment, points: total, actor_id, file: null, error: null },
      ...{
        waiting: 0,
        paid_before: 0,
        problems: [],
        warnings: [],
        repeat_of: null,
        repeated: false,
      },
      ...{ undoing: false, undone_by: null, rows_undone: 0, points_undone: 0 },
      ...{ created_at: now, finished_at: now },
    }
  }
  const settings = { ...noFile, skip_paid: false, guests: false, reason, adjustment }
  const cells = { points: String(points), expires_at: expires_at === null ? "never" : expires_at }
  const wanted = { source, dry_run, settings, actor_id, idempotency_key } as const
  return startImport(container, wanted, async (id) => {
    const staged = await bulkAdjustments.stage(id, rows, cells)
    await uploads.close(id, { rows: staged, format: {}, file: null, warnings: [], fingerprint })
  })
}

/** Only a key makes a request a repeat, since the same gift may be given again on purpose. */
function fingerprintOf(request: BulkAdjustment): string | null {
  const { idempotency_key: key, tier_id, customer_group_id, points, reason, note } = request
  const ids = [...new Set(request.customer_ids)].sort()
  const values = [key, tier_id, customer_group_id, ids, points, reason, note || null]
  const text = JSON.stringify([...values, String(request.expires_at)])
  return key ? createHash("sha256").update(text).digest("hex") : null
}

/** A tier or a group reaches its members. Customers who are named are adjusted, as one would be. */
async function recipientsOf(
  container: MedusaContainer,
  { tier_id, customer_group_id, customer_ids = [] }: BulkAdjustment
): Promise<{ name: string | null; rows: Sql }> {
  const program = await loyaltyOf(container).programs.current()
  const exclusions = { group_ids: program.excluded_customer_group_ids, flagged: flaggedNow }
  if (tier_id) {
    const tiers = tiersOf(container)
    const { name } = findTier((await tiers.snapshot()).ladder, tier_id)
    return { name, rows: recipients(tiers.heldTiers.holding(tier_id), exclusions) }
  }
  if (customer_group_id) {
    const [group] = await container
      .resolve(Modules.CUSTOMER)
      .listCustomerGroups({ id: customer_group_id }, { select: ["name"] })
    if (!group) {
      throw notFound("Customer group", customer_group_id)
    }
    const chosen = await inGroups(container, [customer_group_id])
    return { name: group.name, rows: recipients(chosen, exclusions) }
  }
  const unknown = await firstUnknownCustomer(container, customer_ids)
  if (unknown) {
    throw notFound("Customer", unknown)
  }
  return { name: null, rows: recipients(oneOf(customer_ids)) }
}
