import { isOnChannel } from "./listing"
import type { AppliedProgram, Program } from "./program"
import { type Refusal, refusal } from "./refusal"

/** The profile's flags that end a membership: one that staff set, and one that the customer sets. */
export const PROFILE_FLAGS = ["excluded", "opted_out"] as const

export type ProfileFlag = (typeof PROFILE_FLAGS)[number]

/** A time during which a customer was excluded by staff, opted out, or in a customer group. */
export interface Exclusion {
  customer_id: string
  reason: ProfileFlag | "customer_group"
  /** A group excludes its customers only while the program lists it. */
  customer_group_id: string | null
  started_at: Date
  /** Null while it lasts. */
  ended_at: Date | null
}

/** Those of a customer's exclusions that keep them out of the program at an instant. */
export function exclusionsAt(
  { excluded_customer_group_ids: groups }: Pick<Program, "excluded_customer_group_ids">,
  exclusions: readonly Exclusion[],
  at: Date
): Exclusion[] {
  return exclusions.filter(
    ({ customer_group_id: group, started_at, ended_at }) =>
      started_at <= at && (!ended_at || at < ended_at) && (!group || groups.includes(group))
  )
}

/** Whether a customer with these exclusions was a member at each of some instants. */
export function isMemberAt(
  program: Pick<Program, "excluded_customer_group_ids">,
  exclusions: readonly Exclusion[],
  instants: readonly Date[]
): boolean {
  return instants.every((at) => exclusionsAt(program, exclusions, at).length === 0)
}

export function notAMember(): Refusal {
  return refusal("not_a_member", "This account does not take part in the loyalty program.")
}

/** The program for one order. For a non-member, or in another sales channel, it is `barred`. */
export function appliedTo(
  program: Program,
  order: { member: boolean; sales_channel_id?: string | null }
): AppliedProgram {
  const elsewhere = refusal(
    "channel_not_included",
    "The loyalty program does not apply in this sales channel."
  )
  const isIncluded = isOnChannel(program, order.sales_channel_id ?? null)
  return { ...program, barred: !order.member ? notAMember() : isIncluded ? null : elsewhere }
}
