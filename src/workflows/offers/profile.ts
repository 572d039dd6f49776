import type { MedusaContainer } from "@medusajs/framework/types"
import { createStep, createWorkflow, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { requireCustomer } from "../../medusa/customers"
import { hasOrderBefore } from "../../medusa/orders/past-orders"
import { loyaltyOf } from "../../medusa/services"
import type { MemberProfile } from "../../modules/loyalty/offers/members"
import { parseInput } from "../../utils/input"
import { catchUpStep } from "./catch-up"
import { profileBody, referralBody } from "./schemas"

export interface UpdateProfileInput {
  customer_id: string
  profile: z.input<typeof profileBody>
  /** Staff may change a birthday that is set. */
  staff?: boolean
  actor_id?: string | null
}

export interface ClaimReferralInput {
  customer_id: string
  code: string
}

export type StaffProfile = MemberProfile & { referred: boolean }

export async function profileForStaff(
  container: MedusaContainer,
  customerId: string
): Promise<StaffProfile> {
  await requireCustomer(container, customerId)
  const profile = await loyaltyOf(container).members.open(customerId)
  return { ...profile, referred: profile.referrer_id !== null }
}

/** A customer is not told the id of another. */
export async function ownProfile(
  container: MedusaContainer,
  customerId: string
): Promise<Omit<StaffProfile, "referrer_id">> {
  const { referrer_id: _, ...profile } = await profileForStaff(container, customerId)
  return profile
}

const updateProfileStep = createStep(
  "update-loyalty-profile",
  async ({ customer_id, profile, staff = false, actor_id }: UpdateProfileInput, { container }) => {
    const changes = parseInput(profileBody, profile)
    await requireCustomer(container, customer_id)
    const author = { staff, actor_id, now: new Date() }
    const before = await loyaltyOf(container).members.update(customer_id, changes, author)
    return new StepResponse(undefined, before)
  },
  async (before, { container }) => {
    const author = { staff: true, now: new Date() }
    await (before && loyaltyOf(container).members.update(before.customer_id, before, author))
  }
)

export const updateProfileWorkflow = createWorkflow(
  "update-loyalty-profile",
  (input: UpdateProfileInput) => {
    updateProfileStep(input)
    catchUpStep(input)
  }
)

const claimReferralStep = createStep(
  "claim-loyalty-referral",
  async ({ customer_id, ...body }: ClaimReferralInput, { container }) => {
    const { code } = parseInput(referralBody, body)
    await requireCustomer(container, customer_id)
    const now = new Date()
    const hasOrders = await hasOrderBefore(container, customer_id, now)
    const isNew = await loyaltyOf(container).members.refer(customer_id, code, hasOrders, now)
    return new StepResponse(undefined, { customer_id, isNew })
  },
  async (undo, { container }) => {
    await (undo?.isNew && loyaltyOf(container).members.setReferrer(undo.customer_id, null))
  }
)

/** Notes who referred a customer. The awards come with the customer's first order. */
export const claimReferralWorkflow = createWorkflow(
  "claim-loyalty-referral",
  (input: ClaimReferralInput) => {
    claimReferralStep(input)
  }
)
