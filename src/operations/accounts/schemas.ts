import { z } from "@medusajs/framework/zod"
import { emailAddress, id, idempotencyKey, signedPoints, text, timestamp } from "../../utils/input"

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
