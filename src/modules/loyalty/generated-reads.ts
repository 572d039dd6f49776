import type { FindConfig, PropertyType } from "@medusajs/framework/types"
import { pluralize } from "@medusajs/framework/utils"
import { stateAt, type VoucherFacts } from "../../core/rewards/vouchers"

type Read = (which: unknown, config?: FindConfig<unknown>, ...rest: unknown[]) => Promise<unknown>

const FACTS = ["expires_at", "reserved_until", "used_at", "canceled_at", "hold_id"]

const RELATIONS = ["account", "awards", "offer", "redemption", "redemptions", "reward", "vouchers"]

/** Wraps the generated read methods, which `query.graph` calls, to complete their results. */
export function completeGeneratedReads(
  service: object,
  models: Record<string, { schema: object }>
): void {
  const methods = service as Record<string, Read>
  for (const [model, { schema }] of Object.entries(models)) {
    const floats = (Object.entries(schema) as [string, PropertyType<unknown>][])
      .filter(([field, property]) => property.parse(field).dataType?.name === "float")
      .map(([field]) => field)

    for (const name of [
      `retrieve${model}`,
      `list${pluralize(model)}`,
      `listAndCount${pluralize(model)}`,
    ]) {
      const read = methods[name].bind(service)
      methods[name] = async (which, config = {}, ...rest) => {
        const select = config.select?.flatMap(withFacts)
        const answer = await read(which, { ...config, select }, ...rest)
        toNumbers(answer, floats)
        addStates(answer, new Date())
        return answer
      }
    }
  }
}

/**
 * The driver reads `bigint` and `numeric` as text, and Medusa makes a `float` a number again only
 * in a model that has relations. Queries would answer "500", which the Index Module cannot compare.
 */
function toNumbers(answer: unknown, fields: string[]): void {
  for (const row of [answer].flat(2) as Record<string, unknown>[]) {
    for (const field of fields.filter((it) => typeof row?.[it] === "string")) {
      row[field] = Number(row[field])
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
