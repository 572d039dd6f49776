import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { report, type ReportInput, reportQuery } from "../../../operations/reports/report"
import { parseInput } from "../../../utils/input"

export const reportStep = createStep(
  "report-loyalty-points",
  async (input: ReportInput | undefined, { container }) =>
    new StepResponse(await report(container, parseInput(reportQuery, input ?? {}), new Date()))
)
