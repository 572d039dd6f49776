// Medusa announces no change of a customer's groups in a way that names the customer.
import type { GroupCustomerPair, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { notAMember } from "../../core/membership"
import { orderIdOf } from "../../medusa/internals/open-carts"
import { timesInGroups } from "../../medusa/customers/times-in-groups"
import type { GroupWatcher } from "../../medusa/internals/group-changes"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { customerIdOf, type PerkCart } from "../../medusa/tiers/promotions"
import { TierEvents } from "../../modules/tier/events"
import { refused } from "../../utils/errors"
import { isMember } from "../members/membership"
import { markReassignmentDue, startReassignment } from "./reassignment"
import { BATCH } from "./rules"

/** Keeps memberships and tiers in step with the groups that the program excludes. */
export const excludedGroupWatcher: GroupWatcher = {
  async leaving(container, pairs) {
    const { programs, exclusions } = loyaltyOf(container)
    const groups = await programs.everExcludedGroups()
    const left = pairs.filter((pair) => groups.includes(pair.customer_group_id))
    const keys = new Set(left.map(keyOf))
    const times = await timesInGroups(container, customersIn(left), groups)
    const ending = times.filter((time) => keys.has(keyOf(time)))
    await exclusions.keep(
      ending.map((time) => ({ ...time, ended_at: time.ended_at ?? new Date() }))
    )
  },

  async moved(container, pairs) {
    const { excluded_customer_group_ids: groups } = await loyaltyOf(container).programs.current()
    const moved = pairs.filter((pair) => groups.includes(pair.customer_group_id))
    await requestReviews(container, customersIn(moved))
  },

  async deleted(container, groupIds) {
    const { excluded_customer_group_ids: groups } = await loyaltyOf(container).programs.current()
    if (groupIds.some((id) => groups.includes(id))) {
      await markReassignmentDue(container)
      await startReassignment(container)
    }
  },
}

/**
 * Refuses the checkout of a non-member whose tier has not been suspended yet, if it has a customer
 * group. The cart may have that group's prices, which the review then takes off.
 */
export async function guardTierPrices(container: MedusaContainer, cart: PerkCart): Promise<void> {
  const id = cart.completed_at ? undefined : customerIdOf(cart)
  const tier = id && (await tiersOf(container).heldTier(id, new Date()))
  if (!tier || !tier.customer_group_id || (await isMember(container, id))) {
    return
  }
  if (!(await orderIdOf(container, cart.id))) {
    await requestReviews(container, [id])
    const { code, message } = notAMember()
    throw refused({ code, message: `${message} Please review the cart's new total.` })
  }
}

async function requestReviews(container: MedusaContainer, ids: string[]): Promise<void> {
  for (let start = 0; start < ids.length; start += BATCH) {
    const data = { customer_ids: ids.slice(start, start + BATCH) }
    await container.resolve(Modules.EVENT_BUS).emit({ name: TierEvents.REVIEW_DUE, data })
  }
}

function customersIn(pairs: readonly GroupCustomerPair[]): string[] {
  return [...new Set(pairs.map((pair) => pair.customer_id))]
}

function keyOf(pair: { customer_id: string; customer_group_id: string | null }): string {
  return `${pair.customer_id} ${pair.customer_group_id}`
}
