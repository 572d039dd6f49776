import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { SimulateInput } from "../../../operations/reports/simulate"
import { simulateStep } from "../steps/simulate-program"

/** Plays the store's purchases under today's settings and under proposed ones. It writes nothing. */
export const simulateWorkflow = createWorkflow(
  "simulate-loyalty-program",
  (input: SimulateInput) => new WorkflowResponse(simulateStep(input))
)
