import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { startReassignmentStep } from "../../tiers/steps/start-reassignment"
import { saveProgramStep, type UpdateProgramInput } from "../steps/save-program"

/** Changes the fields that are given, from now on. Earlier orders keep their rates. */
export const updateProgramWorkflow = createWorkflow(
  "update-loyalty-program",
  (input: UpdateProgramInput) => {
    const program = saveProgramStep(input)
    // A new time zone moves the end dates of tiers, and an excluded group loses its tiers.
    startReassignmentStep()
    return new WorkflowResponse(program)
  }
)
