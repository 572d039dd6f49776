import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import {
  type EraseWaitingAddressInput,
  eraseWaitingAddressStep,
} from "../steps/erase-waiting-address"

/** Erases an address that points wait for. Nobody can then claim them, and it cannot be undone. */
export const eraseWaitingAddressWorkflow = createWorkflow(
  "erase-loyalty-waiting-address",
  (input: EraseWaitingAddressInput) => {
    eraseWaitingAddressStep(input)
  }
)
