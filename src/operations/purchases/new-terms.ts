// A purchase keeps its terms for life, other than in these two cases.
import type { MedusaContainer } from "@medusajs/framework/types"
import { termsOf } from "../../core/earning"
import { asCurrentFormat } from "../../core/orders/format-1"
import type { PurchaseRecord } from "../../modules/loyalty/purchases/records"
import { checkMember, programFor } from "../members/membership"
import { loadProgram, programAt } from "../program/load-program"
import type { BackfillProgram } from "./origin"

/**
 * A transferred order earns only if its new owner is a member, and was one when it was placed.
 * Whether its former owner was one no longer matters.
 */
export async function withTermsForOwner(
  container: MedusaContainer,
  record: PurchaseRecord,
  customer_id: string | null
): Promise<PurchaseRecord> {
  const { terms, state, occurred_at, sales_channel_id } = record
  if (!customer_id || customer_id === record.customer_id) {
    return record
  }
  const today = await loadProgram(container)
  const ofItsDay = (await programAt(container, occurred_at)) ?? { ...today, enabled: false }
  const then = await programFor(container, ofItsDay, { customer_id, sales_channel_id }, [
    occurred_at,
  ])
  const program = { ...then, barred: (await checkMember(container, customer_id)) ?? then.barred }
  const kept = { tier: terms.tier, rules_at: terms.rules_at }
  return program.barred?.code === terms.barred
    ? record
    : { ...record, terms: { ...kept, ...termsOf(program, state.currency.code, terms.multiplier) } }
}

/**
 * Gives a backfill's terms to a purchase that has no earning rate, and has it recalculated even if
 * format 1 settled it. A purchase that has a rate keeps it, so no order is awarded twice.
 */
export async function withBackfilledTerms(
  container: MedusaContainer,
  record: PurchaseRecord,
  program: BackfillProgram | undefined
): Promise<PurchaseRecord> {
  const { terms, state, occurred_at } = record
  if (!program?.enabled || terms.earn_rate !== 0 || terms.barred) {
    return record
  }
  const { barred } = await programFor(container, program, record, [occurred_at, new Date()])
  return barred
    ? record
    : {
        ...record,
        state: asCurrentFormat(state),
        terms: {
          ...termsOf(program, state.currency.code, terms.multiplier),
          tier: terms.tier,
          rules_at: program.rules_at,
        },
      }
}
