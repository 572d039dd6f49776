import type { FindConfig } from "@medusajs/framework/types"
import { pluralize } from "@medusajs/framework/utils"
import { stateAt, type VoucherFacts } from "../../core/rewards/vouchers"

type Read = (which: unknown, config?: FindConfig<unknown>, ...rest: unknown[]) => Promise<unknown>

const FACTS = ["expires_at", "reserved_until", "used_at", "canceled_at", "hold_id"]

const RELATIONS = ["account", "awards", "offer", "redemption", "redemptions", "reward", "vouchers"]

/** Makes the generated read methods, and so `query.graph`, answer with each voucher's `state`. */
export function answerWithVoucherStates(service: object, models: string[]): void {
  const methods = service as Record<string, Read>
  const names = models.flatMap((it) => [
    `retrieve${it}`,
    `list${pluralize(it)}`,
    `listAndCount${pluralize(it)}`,
  ])

  for (const name of names) {
    const read = methods[name].bind(service)
    methods[name] = async (which, config = {}, ...rest) => {
      const select = config.select?.flatMap(withFacts)
      const answer = await read(which, { ...config, select }, ...rest)
      addStates(answer, new Date())
      return answer
    }
  }
}

/** `vouchers.state` needs `vouchers.used_at`, and so on. */
function withFacts(field: string): string[] {
  return /(^|\.)state$/.test(field) ? FACTS.map((fact) => field.replace(/state$/, fact)) : [field]
}

function addStates(found: unknown, now: Date): void {
  if (Array.isArray(found)) {
    found.forEach((row) => addStates(row, now))
  } else if (found && typeof found === "object") {
    const row = found as Record<string, unknown>
    if (FACTS.every((fact) => fact in row)) {
      row.state = stateAt(found as VoucherFacts, now)
    }
    RELATIONS.forEach((relation) => addStates(row[relation], now))
  }
}
