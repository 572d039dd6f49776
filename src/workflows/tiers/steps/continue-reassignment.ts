import { createStep } from "@medusajs/framework/workflows-sdk"
import { continueReassignment } from "../../../operations/tiers/reassignment"

export const continueReassignmentStep = createStep(
  "continue-loyalty-tier-reassignment",
  async (_, { container }) => {
    await continueReassignment(container)
  }
)
