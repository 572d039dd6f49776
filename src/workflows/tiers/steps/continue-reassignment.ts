import { createStep } from "@medusajs/framework/workflows-sdk"
import { runJob } from "../../../operations/jobs/runner"
import { reassignmentJob } from "../../../operations/tiers/reassignment"

/** Works through a reassignment that is due, and waits for its end. */
export const continueReassignmentStep = createStep(
  "continue-loyalty-tier-reassignment",
  async (_, { container }) => {
    await runJob(container, reassignmentJob(container))
  }
)
