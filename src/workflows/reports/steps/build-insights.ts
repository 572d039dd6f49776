import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { insights, type InsightsInput, insightsQuery } from "../../../operations/reports/insights"
import { parseInput } from "../../../utils/input"

export const insightsStep = createStep(
  "build-loyalty-insights",
  async (input: InsightsInput | undefined, { container }) =>
    new StepResponse(await insights(container, parseInput(insightsQuery, input ?? {}), new Date()))
)
