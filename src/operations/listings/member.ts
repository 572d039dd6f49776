import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { localDay } from "../../core/calendar"
import { ageOn, hasAudience, type Listing, type Member } from "../../core/listing"
import { isHeldOut } from "../../core/offers/holdout"
import { hasYear } from "../../core/yearless-birthday"
import { loyaltyOf } from "../../medusa/services"
import { earningTier, NEW_CUSTOMER } from "../tiers/earning-tier"

/** A customer's tier, groups, age and holdouts. Nothing is read if no listing has an audience. */
export async function memberFor(
  container: MedusaContainer,
  customerId: string,
  listings: readonly Listing[],
  at = new Date()
): Promise<Member> {
  const knownId = customerId === NEW_CUSTOMER ? null : customerId
  const held_out_of = listings.filter((it) => isHeldOut(it, knownId)).map(({ id }) => id)
  if (!listings.some(hasAudience)) {
    return { tier_id: null, customer_group_ids: [], age: null, held_out_of }
  }
  const { profiles, programs } = loyaltyOf(container)
  const [tier, groups, { birthday }, { time_zone }] = await Promise.all([
    earningTier(container, customerId, at),
    container
      .resolve(Modules.CUSTOMER)
      .listCustomerGroupCustomers({ customer_id: customerId }, { select: ["customer_group_id"] }),
    profiles.get(customerId),
    programs.current(),
  ])
  return {
    tier_id: tier?.id ?? null,
    customer_group_ids: groups.map((membership) => membership.customer_group_id),
    age: birthday && hasYear(birthday) ? ageOn(localDay(at, time_zone), birthday) : null,
    held_out_of,
  }
}
