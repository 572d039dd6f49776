import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { WORKFLOW_SUCCEEDED } from "../workflows/events/steps/create-event-step"
import { releaseEventsWorkflow } from "../workflows/events/workflows/release-events"

export default async function releaseHeldEvents({
  event,
  container,
}: SubscriberArgs<{ step_key: string }>): Promise<void> {
  await releaseEventsWorkflow(container).run({ input: { step_key: event.data.step_key } })
}

export const config: SubscriberConfig = {
  event: WORKFLOW_SUCCEEDED,
  context: { subscriberId: "loyalty-release-events" },
}
