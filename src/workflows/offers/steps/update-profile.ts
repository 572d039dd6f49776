import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { PROFILE_FLAGS } from "../../../core/membership"
import { requireCustomer } from "../../../medusa/customers"
import { loyaltyOf } from "../../../medusa/services"
import type { ProfileChanges } from "../../../modules/loyalty/accounts/profiles"
import { profileBody, staffProfileBody } from "../../../operations/offers/schemas"
import { parseInput } from "../../../utils/input"

export interface UpdateProfileInput {
  customer_id: string
  profile: z.input<typeof staffProfileBody>
  /** Staff may change a birthday that is set, and `excluded`. */
  staff?: boolean
  actor_id?: string | null
}

/** `customer_ids` has the customer if their membership may have changed. */
export const updateProfileStep = createStep(
  "update-loyalty-profile",
  async ({ customer_id, profile, staff = false, actor_id }: UpdateProfileInput, { container }) => {
    const changes: ProfileChanges = parseInput(staff ? staffProfileBody : profileBody, profile)
    await requireCustomer(container, customer_id)
    const author = { staff, actor_id, now: new Date() }
    const before = await loyaltyOf(container).profiles.update(customer_id, changes, author)
    const movesMembership = PROFILE_FLAGS.some((flag) => changes[flag] === !before[flag])
    return new StepResponse({ customer_ids: movesMembership ? [customer_id] : [] }, before)
  },
  async (before, { container }) => {
    const author = { staff: true, now: new Date() }
    await (before && loyaltyOf(container).profiles.update(before.customer_id, before, author))
  }
)
