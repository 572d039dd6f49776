import type { MedusaContainer } from "@medusajs/framework/types"
import { tierFor } from "../../core/tiers/entitlements"
import { tiersOf } from "../../medusa/services"
import type { HeldTier } from "../../modules/tier/types"
import { rulesOf } from "./rules"

/** Stands for the customer's id in the quote for someone who would register now. */
export const NEW_CUSTOMER = "new customer"

/** The tier that a customer held at `at`. A new one gets a tier that starts at nothing. */
export async function earningTier(
  container: MedusaContainer,
  customerId: string,
  at: Date
): Promise<HeldTier | null> {
  const tiers = tiersOf(container)
  return customerId === NEW_CUSTOMER
    ? tierFor(rulesOf(await tiers.snapshot()), [], at)
    : tiers.heldTiers.tierAt(customerId, at)
}
