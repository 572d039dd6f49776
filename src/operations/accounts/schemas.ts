import { z } from "@medusajs/framework/zod"
import { LIMITS } from "../../core/limits"
import {
  emailAddress,
  id,
  idempotencyKey,
  limitedList,
  signedPoints,
  text,
  timestamp,
} from "../../utils/input"

export const adjustmentBody = z
  .strictObject({
    points: signedPoints.refine((points) => points !== 0, "An adjustment cannot be 0"),
    reason: text(1_000).trim().min(1),
    note: text(1_000).trim().nullable().optional(),
    expires_at: timestamp.nullable().optional(),
    idempotency_key: idempotencyKey.optional(),
  })
  .refine(({ points, expires_at }) => points > 0 || !expires_at, {
    path: ["expires_at"],
    message: "Only points that are given can expire",
  })

export const waitingAdjustmentBody = adjustmentBody.safeExtend({ email: emailAddress })

export const bulkAdjustmentBody = adjustmentBody
  .safeExtend({
    tier_id: id.optional(),
    customer_group_id: id.optional(),
    customer_ids: limitedList(id, LIMITS.adjusted_customers, "customers")
      .refine((ids) => ids.length > 0, "Name at least one customer")
      .optional(),
    dry_run: z.boolean().default(false),
  })
  .refine(
    (it) => [it.tier_id, it.customer_group_id, it.customer_ids].filter(Boolean).length === 1,
    "Give exactly one of tier_id, customer_group_id and customer_ids"
  )

export const mergeBody = z
  .strictObject({
    from_customer_id: id.optional(),
    from_email: emailAddress.optional(),
    dry_run: z.boolean().optional(),
  })
  .refine(
    ({ from_customer_id, from_email }) => !from_customer_id !== !from_email,
    "Give either from_customer_id or from_email"
  )
