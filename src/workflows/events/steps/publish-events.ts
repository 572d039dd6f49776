import { createStep } from "@medusajs/framework/workflows-sdk"
import { publishEvents } from "../../../operations/events/publish-events"

export const publishEventsStep = createStep("publish-loyalty-events", async (_, { container }) => {
  await publishEvents(container)
})
