import { createStep } from "@medusajs/framework/workflows-sdk"
import { releaseEvents } from "./create-event-step"

export interface ReleaseEventsInput {
  step_key: string
}

export const releaseEventsStep = createStep(
  "release-loyalty-events",
  async ({ step_key }: ReleaseEventsInput, { container }) => {
    await releaseEvents(container, step_key)
  }
)
