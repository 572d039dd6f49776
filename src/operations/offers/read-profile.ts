import type { MedusaContainer } from "@medusajs/framework/types"
import { exclusionsAt } from "../../core/membership"
import { requireCustomer } from "../../medusa/customers"
import { loyaltyOf } from "../../medusa/services"
import type { Profile } from "../../modules/loyalty/accounts/profiles"
import { readExclusions } from "../members/membership"

type OpenedProfile = Profile & { referred: boolean }

export interface StaffProfile extends OpenedProfile {
  member: boolean
  /** The excluded groups that the customer is in. */
  excluded_customer_group_ids: string[]
}

export async function profileForStaff(
  container: MedusaContainer,
  customerId: string
): Promise<StaffProfile> {
  const profile = await openProfile(container, customerId)
  const program = await loyaltyOf(container).programs.current()
  const all = await readExclusions(container, [customerId], program)
  const current = exclusionsAt(program, all.get(customerId) ?? [], new Date())
  return {
    ...profile,
    member: current.length === 0,
    excluded_customer_group_ids: [...new Set(current.flatMap((it) => it.customer_group_id ?? []))],
  }
}

/** A customer's own profile, which hides their referrer's id and what staff have decided. */
export async function ownProfile(
  container: MedusaContainer,
  customerId: string
): Promise<Omit<OpenedProfile, "referrer_id" | "excluded">> {
  const { referrer_id, excluded, ...profile } = await openProfile(container, customerId)
  return profile
}

async function openProfile(container: MedusaContainer, customerId: string): Promise<OpenedProfile> {
  await requireCustomer(container, customerId)
  const profile = await loyaltyOf(container).profiles.open(customerId)
  return { ...profile, referred: profile.referrer_id !== null }
}
