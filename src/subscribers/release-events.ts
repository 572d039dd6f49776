import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { releaseEvents, WORKFLOW_SUCCEEDED } from "../workflows/events/steps/create-event-step"

export default async function releaseHeldEvents({
  event,
  container,
}: SubscriberArgs<{ step_key: string }>): Promise<void> {
  await releaseEvents(container, event.data.step_key)
}

export const config: SubscriberConfig = {
  event: WORKFLOW_SUCCEEDED,
  context: { subscriberId: "loyalty-release-events" },
}
