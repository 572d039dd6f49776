import type { MedusaContainer } from "@medusajs/framework/types"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { Offer } from "../../core/offers/types"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { invalid } from "../../utils/errors"
import { parseInput } from "../../utils/input"
import { LISTING_DEFAULTS } from "../listings/schemas"
import { type Activation, type ListingId, listingSteps } from "../listings/steps"
import { catchUpStep } from "./catch-up"
import { newOffer, type NewOffer, offerChanges, type OfferChanges } from "./schemas"

export interface CreateOfferInput {
  offer: NewOffer
  actor_id?: string | null
}

export type UpdateOfferInput = ListingId & { offer: OfferChanges }

const steps = listingSteps<Offer>({
  kind: "offer",
  store: (container) => loyaltyOf(container).offers,
  defaults: LISTING_DEFAULTS,
  parse: async (container, fields, isNew) => {
    const changes = parseInput(isNew ? newOffer : offerChanges, fields)
    await checkReferences(container, changes)
    return changes
  },
})

async function checkReferences(
  container: MedusaContainer,
  { trigger, award }: Partial<Pick<Offer, "trigger" | "award">>
): Promise<void> {
  const rewardIds = {
    award: award?.reward_id,
    "trigger.friend_award": trigger?.type === "referral" && trigger.friend_award?.reward_id,
  }
  for (const [field, id] of Object.entries(rewardIds)) {
    if (id && (await loyaltyOf(container).rewards.all({ id: [id] }, null)).length === 0) {
      throw invalid(`${field}.reward_id: There is no reward ${id}`)
    }
  }
  if (trigger?.type === "tier_reached") {
    const { ladder } = await tiersOf(container).snapshot()
    if (!ladder.some(({ id }) => id === trigger.tier_id)) {
      throw invalid(`trigger.tier_id: There is no tier ${trigger.tier_id}`)
    }
  }
}

export const createOfferStep = steps.create

export const updateOfferStep = steps.update

export const deleteOfferStep = steps.remove

export const activateOfferStep = steps.activate

export const createOfferWorkflow = createWorkflow(
  "create-loyalty-offer",
  ({ offer, actor_id }: CreateOfferInput) =>
    new WorkflowResponse(createOfferStep({ fields: offer, actor_id }))
)

/** Orders that are already placed keep the offer as it was. */
export const updateOfferWorkflow = createWorkflow(
  "update-loyalty-offer",
  ({ id, offer, actor_id }: UpdateOfferInput) =>
    new WorkflowResponse(updateOfferStep({ id, fields: offer, actor_id }))
)

/** What it has awarded stays, and is still taken back with its order. */
export const deleteOfferWorkflow = createWorkflow("delete-loyalty-offer", (input: ListingId) => {
  deleteOfferStep(input)
})

export const activateOfferWorkflow = createWorkflow(
  "activate-loyalty-offer",
  (input: Activation) => {
    activateOfferStep(input)
    catchUpStep(input)
  }
)
