import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { requireCustomer } from "../../../medusa/customers"
import { loyaltyOf } from "../../../medusa/services"
import { profileBody } from "../../../operations/offers/schemas"
import { parseInput } from "../../../utils/input"

export interface UpdateProfileInput {
  customer_id: string
  profile: z.input<typeof profileBody>
  /** Staff may change a birthday that is set. */
  staff?: boolean
  actor_id?: string | null
}

export const updateProfileStep = createStep(
  "update-loyalty-profile",
  async ({ customer_id, profile, staff = false, actor_id }: UpdateProfileInput, { container }) => {
    const changes = parseInput(profileBody, profile)
    await requireCustomer(container, customer_id)
    const author = { staff, actor_id, now: new Date() }
    const before = await loyaltyOf(container).profiles.update(customer_id, changes, author)
    return new StepResponse(undefined, before)
  },
  async (before, { container }) => {
    const author = { staff: true, now: new Date() }
    await (before && loyaltyOf(container).profiles.update(before.customer_id, before, author))
  }
)
