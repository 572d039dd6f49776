import { createStep } from "@medusajs/framework/workflows-sdk"
import { startReassignment } from "../../../operations/tiers/reassignment"

/** The reassignment starts once the whole workflow has succeeded. */
export const startReassignmentStep = createStep(
  "start-loyalty-tier-reassignment",
  (_, { container, eventGroupId }) => startReassignment(container, eventGroupId)
)
