import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import {
  createStep,
  type StepExecutionContext,
  type StepFunction,
  type StepResponse,
} from "@medusajs/framework/workflows-sdk"
import { DAY_MS } from "../../../core/calendar"
import { loggerOf, loyaltyOf } from "../../../medusa/services"
import { eventSource, type EventSource } from "../../../modules/loyalty/shared/outbox"
import {
  followAccounts,
  PATIENCE_MS,
  publishEvents,
} from "../../../operations/events/publish-events"
import { messageOf } from "../../../utils/errors"
import { waitAtMost } from "../../../utils/wait"
import { hasLaterHandler } from "../../common/store-hooks"

/** Medusa sends this event once the outermost workflow has succeeded. */
export const WORKFLOW_SUCCEEDED = "loyalty.workflow_succeeded"

/** A crashed workflow neither succeeds nor is undone, so held events are sent after this long. */
const HOLD_MS = DAY_MS

/**
 * `createStep` for a step that queues events. Inside another workflow, or before a hook that the
 * store handles, the events are held until the workflow succeeds. If it fails, `compensate` undoes
 * the step and the events are dropped. A step with no compensation cannot be undone, so its events
 * are sent anyway.
 */
export function createEventStep<Input, Output, Undo>(
  name: string,
  invoke: (input: Input, context: StepExecutionContext) => Promise<StepResponse<Output, Undo>>,
  compensate?: (undo: Undo | undefined, context: StepExecutionContext) => Promise<void>
): StepFunction<Input, Output> {
  return createStep<Input, Output, unknown>(
    name,
    async (input, context) => {
      const held = !!context.preventReleaseEvents || hasLaterHandler(context.workflowId)
      const source = sourceOf(context, { held })
      const response = await eventSource.run(source, () => invoke(input, context))
      if (source.held_until) {
        await waitAtMost(PATIENCE_MS, releaseOnSuccess(context, source.step_key), undefined)
      }
      return response
    },
    async (undo, context) => {
      const { container } = context
      const { outbox } = loyaltyOf(container)
      const source = sourceOf(context, { held: true })
      try {
        if (compensate && undo !== undefined) {
          // If the step's events were already sent, the events of its undoing must be sent too.
          const isUnheard = (await outbox.waiting(source.step_key)).length > 0
          await eventSource.run(source, () => compensate(undo as Undo, context))
          if (isUnheard) {
            await followAccounts(container, await outbox.discard(source.step_key))
          }
        }
      } finally {
        await releaseEvents(container, source.step_key)
      }
    }
  )
}

export async function releaseEvents(container: MedusaContainer, stepKey: string): Promise<void> {
  await loyaltyOf(container).outbox.release(stepKey)
  await publishEvents(container)
}

function sourceOf(
  { workflowId, transactionId, stepName }: StepExecutionContext,
  { held }: { held: boolean }
): EventSource {
  return {
    step_key: [workflowId, transactionId, stepName].join(":"),
    held_until: held ? new Date(Date.now() + HOLD_MS) : null,
  }
}

/** The step's work is stored by now, so nothing here may fail it. */
async function releaseOnSuccess(
  { container, eventGroupId }: StepExecutionContext,
  step_key: string
): Promise<void> {
  try {
    const events = await loyaltyOf(container).outbox.waiting(step_key)
    if (events.length > 0) {
      const message = { name: WORKFLOW_SUCCEEDED, data: { step_key }, metadata: { eventGroupId } }
      await container.resolve(Modules.EVENT_BUS).emit(message)
      // A later step may query the customer's new account.
      await followAccounts(container, events)
    }
  } catch (error) {
    loggerOf(container).warn(`Loyalty events may be sent up to a day late: ${messageOf(error)}`)
  }
}
