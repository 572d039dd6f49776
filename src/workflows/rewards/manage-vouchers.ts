import {
  createStep,
  createWorkflow,
  StepResponse,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../medusa/services"
import type { Grant, VoucherKey } from "../../modules/loyalty/rewards/vouchers"
import { parseInput } from "../../utils/input"
import { createEventStep } from "../shared/event-step"
import { publishEventsStep } from "../shared/publish-events"
import { withGiftCards } from "./issue-gift-cards"
import { grantBody } from "./schemas"
import { standingFor } from "./standing"

export type GrantVoucherInput = Grant

export type ActivateVoucherInput = VoucherKey

export interface FinalizeVoucherInput {
  id: string
  actor_id?: string | null
}

const grantVoucherStep = createEventStep(
  "grant-loyalty-voucher",
  async ({ actor_id, ...body }: GrantVoucherInput, { container }) => {
    const grant = { ...parseInput(grantBody, body), actor_id }
    const standing = await standingFor(container, grant)
    const { answer, replayed } = await loyaltyOf(container).vouchers.grant(
      grant,
      standing,
      new Date()
    )
    const [voucher] = await withGiftCards(container, [answer])
    return new StepResponse(voucher, {
      id: replayed ? null : answer.id,
      key: grant.idempotency_key,
    })
  },
  async (undo, { container }) => {
    if (undo?.id) {
      await loyaltyOf(container).vouchers.withdraw(undo.id, undo.key, new Date())
    }
  }
)

/** Gives a customer one voucher, for no points. */
export const grantVoucherWorkflow = createWorkflow(
  "grant-loyalty-voucher",
  (input: GrantVoucherInput) => {
    const voucher = grantVoucherStep(input)
    publishEventsStep()
    return new WorkflowResponse(voucher)
  }
)

// It needs no compensation: a reservation ends by itself.
const activateVoucherStep = createStep(
  "activate-loyalty-voucher",
  async (input: ActivateVoucherInput, { container }) =>
    new StepResponse(await loyaltyOf(container).vouchers.activate(input, new Date()))
)

/** Reserves a voucher for its reward's `activation_minutes`. */
export const activateVoucherWorkflow = createWorkflow(
  "activate-loyalty-voucher",
  (input: ActivateVoucherInput) => new WorkflowResponse(activateVoucherStep(input))
)

const finalizeVoucherStep = createEventStep(
  "finalize-loyalty-voucher",
  async ({ id, actor_id = null }: FinalizeVoucherInput, { container }) =>
    new StepResponse(await loyaltyOf(container).vouchers.finalize(id, actor_id, new Date()), id),
  async (id, { container }) => {
    if (id) {
      await loyaltyOf(container).vouchers.undoFinalize(id)
    }
  }
)

/** Marks a voucher as used. */
export const finalizeVoucherWorkflow = createWorkflow(
  "finalize-loyalty-voucher",
  (input: FinalizeVoucherInput) => {
    const voucher = finalizeVoucherStep(input)
    publishEventsStep()
    return new WorkflowResponse(voucher)
  }
)
