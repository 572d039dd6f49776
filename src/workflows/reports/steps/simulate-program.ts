import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { simulate, type SimulateInput, simulationBody } from "../../../operations/reports/simulate"
import { parseInput } from "../../../utils/input"

export const simulateStep = createStep(
  "simulate-loyalty-program",
  async (input: SimulateInput | undefined, { container }) =>
    new StepResponse(await simulate(container, parseInput(simulationBody, input ?? {})))
)
