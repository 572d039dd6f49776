import { createStep } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import { id, parseInput } from "../../../utils/input"

export interface EraseWaitingAddressInput {
  /** The `id` of a row in the list of waiting points. */
  id: string
}

export const eraseWaitingAddressStep = createStep(
  "erase-loyalty-waiting-address",
  async (input: EraseWaitingAddressInput, { container }) => {
    const { waitingPoints } = loyaltyOf(container)
    const now = new Date()
    const { email } = await waitingPoints.retrieve(parseInput(id, input.id), now)
    await waitingPoints.erase([{ email, by: now }])
  }
)
