import { z } from "@medusajs/framework/zod"
import { boundary } from "../../core/reports/periods"
import { invalid } from "../../utils/errors"
import { dayOrTime } from "../../utils/input"

export const spanFields = z.strictObject({ from: dayOrTime.optional(), to: dayOrTime.optional() })

/** `from` is included and `to` is not. A `to` that is a day means the end of that day. */
export function spanOf(
  asked: z.output<typeof spanFields>,
  timeZone: string
): { from?: Date; to?: Date } {
  const from = asked.from ? boundary(asked.from, "start", timeZone) : undefined
  const to = asked.to ? boundary(asked.to, "end", timeZone) : undefined
  if (from && to && from >= to) {
    throw invalid(`from: ${asked.from} is not before ${asked.to}.`)
  }
  return { from, to }
}
