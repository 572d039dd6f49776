import type { Offer } from "../../../core/offers/types"
import { loyaltyOf } from "../../../medusa/services"
import { LISTING_DEFAULTS } from "../../../operations/listings/schemas"
import { checkReferences } from "../../../operations/offers/check-references"
import { newOffer, offerChanges } from "../../../operations/offers/schemas"
import { parseInput } from "../../../utils/input"
import { listingSteps } from "../../listings/steps/create-listing-steps"

const steps = listingSteps<Offer>({
  kind: "offer",
  store: (container) => loyaltyOf(container).offers,
  defaults: { ...LISTING_DEFAULTS, holdout_share: 0 },
  parse: async (container, fields, isNew) => {
    const changes = parseInput(isNew ? newOffer : offerChanges, fields)
    await checkReferences(container, changes)
    return changes
  },
})

export const createOfferStep = steps.create

export const updateOfferStep = steps.update

export const deleteOfferStep = steps.remove

export const activateOfferStep = steps.activate
