import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type ReleaseEventsInput, releaseEventsStep } from "../steps/release-events"

/** Sends the events that a step held back until the store's workflow had succeeded. */
export const releaseEventsWorkflow = createWorkflow(
  "release-loyalty-events",
  (input: ReleaseEventsInput) => {
    releaseEventsStep(input)
  }
)
