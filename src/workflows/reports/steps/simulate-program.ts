import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { simulationBody } from "../../../operations/reports/proposal"
import { simulate, type SimulateInput } from "../../../operations/reports/simulate"
import { parseInput } from "../../../utils/input"

export const simulateStep = createStep(
  "simulate-loyalty-program",
  async (input: SimulateInput | undefined, { container }) =>
    new StepResponse(await simulate(container, parseInput(simulationBody, input ?? {})))
)
