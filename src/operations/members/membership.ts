import type { MedusaContainer } from "@medusajs/framework/types"
import { appliedTo, type Exclusion, isMemberAt, notAMember } from "../../core/membership"
import type { AppliedProgram, Program } from "../../core/program"
import type { Refusal } from "../../core/refusal"
import { timesInGroups } from "../../medusa/customers/times-in-groups"
import { loyaltyOf } from "../../medusa/services"
import { loadProgram } from "../program/load-program"

type ExcludedGroups = Pick<Program, "excluded_customer_group_ids">

/** Who places an order, and where. */
interface Buyer {
  customer_id: string | null | undefined
  sales_channel_id?: string | null
}

/** By customer: their exclusions, past and present. One statement, or two if groups are excluded. */
export async function readExclusions(
  container: MedusaContainer,
  customerIds: string[],
  { excluded_customer_group_ids }: ExcludedGroups
): Promise<Map<string, Exclusion[]>> {
  const found = await Promise.all([
    loyaltyOf(container).exclusions.of(customerIds),
    timesInGroups(container, customerIds, excluded_customer_group_ids),
  ])
  const exclusions = new Map(customerIds.map((id): [string, Exclusion[]] => [id, []]))
  for (const exclusion of found.flat()) {
    exclusions.get(exclusion.customer_id)?.push(exclusion)
  }
  return exclusions
}

/**
 * Whether a customer takes part: not in an excluded group, excluded by staff or opted out. By
 * default that is now, under today's program. It does not ask whether they are registered.
 */
export async function isMember(
  container: MedusaContainer,
  customerId: string,
  { program, at }: { program?: ExcludedGroups; at?: Date[] } = {}
): Promise<boolean> {
  const rules = program ?? (await loyaltyOf(container).programs.current())
  const exclusions = await readExclusions(container, [customerId], rules)
  return isMemberAt(rules, exclusions.get(customerId) ?? [], at ?? [new Date()])
}

/** Those of some customers who are members now. */
export async function membersAmong(
  container: MedusaContainer,
  customerIds: string[],
  now: Date
): Promise<Set<string>> {
  const program = await loyaltyOf(container).programs.current()
  const exclusions = await readExclusions(container, customerIds, program)
  return new Set(customerIds.filter((id) => isMemberAt(program, exclusions.get(id) ?? [], [now])))
}

export async function checkMember(
  container: MedusaContainer,
  customerId: string
): Promise<Refusal | null> {
  return (await isMember(container, customerId)) ? null : notAMember()
}

/**
 * The program as it applies to an order. Pricing and `termsOf` then refuse and earn accordingly.
 * The customer must be a member at each of the instants `at`. Without one, only the channel counts.
 */
export async function programFor(
  container: MedusaContainer,
  program: Program,
  order: Buyer,
  at?: Date[]
): Promise<AppliedProgram> {
  const { customer_id, sales_channel_id } = order
  const member = !customer_id || (await isMember(container, customer_id, { program, at }))
  return appliedTo(program, { member, sales_channel_id })
}

/** Today's program, as it applies to an order that is placed now. */
export async function loadProgramFor(
  container: MedusaContainer,
  order: Buyer
): Promise<AppliedProgram> {
  return programFor(container, await loadProgram(container), order)
}
