import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { refusal } from "../../core/refusal"
import { loyaltyOf } from "../../medusa/services"
import { readPerks } from "../../medusa/tiers/promotions"
import type { TierChanges } from "../../modules/tier/types"
import { invalid, refused } from "../../utils/errors"

/** Checks only the perks that change, so that a deleted promotion or group never blocks an edit. */
export async function checkPerks(
  container: MedusaContainer,
  { promo_id, customer_group_id }: TierChanges,
  before: TierChanges = {}
): Promise<void> {
  if (promo_id && promo_id !== before.promo_id) {
    const [perk] = await readPerks(container, [promo_id])
    if (!perk) {
      throw invalid(`promo_id: Promotion ${promo_id} was not found.`)
    }
    if (perk.automatic) {
      const message =
        `The promotion ${perk.code} is automatic, so every customer would get it. ` +
        "Make it a promotion with a code, which the tier then puts on its members' carts."
      throw refused(refusal("tier_promotion_automatic", message))
    }
  }
  if (customer_group_id && customer_group_id !== before.customer_group_id) {
    const groups = await container
      .resolve(Modules.CUSTOMER)
      .listCustomerGroups({ id: customer_group_id }, { select: ["id"] })
    if (groups.length === 0) {
      throw invalid(`customer_group_id: Customer group ${customer_group_id} was not found.`)
    }
    const { excluded_customer_group_ids } = await loyaltyOf(container).programs.current()
    if (excluded_customer_group_ids.includes(customer_group_id)) {
      throw invalid(
        "customer_group_id: This group is excluded from the program, so a tier cannot put its members in it."
      )
    }
  }
}
