import type { MedusaContainer } from "@medusajs/framework/types"
import { requireCustomer } from "../../medusa/customers"
import { loyaltyOf } from "../../medusa/services"
import type { Profile } from "../../modules/loyalty/accounts/profiles"

export type StaffProfile = Profile & { referred: boolean }

export async function profileForStaff(
  container: MedusaContainer,
  customerId: string
): Promise<StaffProfile> {
  await requireCustomer(container, customerId)
  const profile = await loyaltyOf(container).profiles.open(customerId)
  return { ...profile, referred: profile.referrer_id !== null }
}

/** A customer's own profile, which hides their referrer's id and what staff have decided. */
export async function ownProfile(
  container: MedusaContainer,
  customerId: string
): Promise<Omit<StaffProfile, "referrer_id" | "excluded">> {
  const { referrer_id, excluded, ...profile } = await profileForStaff(container, customerId)
  return profile
}
