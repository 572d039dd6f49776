import type { AdditionalData, MedusaContainer } from "@medusajs/framework/types"
import { requireCustomer } from "../../../medusa/customers"
import { loyaltyOf, tiersOf } from "../../../medusa/services"
import { findTier } from "../../../modules/tier/ladder"
import type { Member } from "../../../modules/tier/types"
import { grantBody } from "../../../operations/tiers/schemas"
import { invalid } from "../../../utils/errors"
import { parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"
import { assign, unassign } from "./assign-tiers"

export interface SetCustomerTierInput extends AdditionalData {
  customer_id: string
  /** Null takes away the tier that staff gave or, if there is none, an inherited or imported one. */
  grant: { tier_id: string; expires_at?: string | null } | null
  actor_id?: string | null
}

export const setCustomerTierStep = createEventStep(
  "set-loyalty-customer-tier",
  async ({ customer_id, grant: asked, actor_id = null }: SetCustomerTierInput, { container }) => {
    const customer = await requireCustomer(container, customer_id)
    if (asked && !customer.has_account) {
      throw invalid(`Customer ${customer_id} is a guest. Only a registered customer holds a tier.`)
    }
    const grant = asked && { ...(await checkedGrant(container, asked)), actor_id }
    if (!grant && !(await tiersOf(container).snapshot([customer_id])).members.at(0)?.grant) {
      await loyaltyOf(container).importedStandings.dropTier(customer_id)
    }
    const amend = (member: Member): Member =>
      grant || member.grant ? { ...member, grant } : { ...member, inherited_tier_id: null }
    return assign(container, [customer_id], { cause: "staff", actor_id, amend })
  },
  unassign
)

async function checkedGrant(
  container: MedusaContainer,
  asked: unknown
): Promise<{ tier_id: string; until: Date | null }> {
  const { tier_id, expires_at } = parseInput(grantBody, asked)
  findTier((await tiersOf(container).snapshot()).ladder, tier_id)
  const until = expires_at ? new Date(expires_at) : null
  if (until && until <= new Date()) {
    throw invalid(`expires_at: ${expires_at} has passed.`)
  }
  return { tier_id, until }
}
