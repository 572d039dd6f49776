import {
  createStep,
  createWorkflow,
  StepResponse,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import type { Program } from "../../core/program"
import { loyaltyOf } from "../../medusa/services"
import { parseInput } from "../../utils/input"
import { startReassignmentStep } from "../tiers/rules-changed"
import { loadProgram } from "./load-program"
import { programChanges } from "./schemas"

export interface UpdateProgramInput {
  program: Partial<Program>
  actor_id?: string | null
}

const saveProgramStep = createStep(
  "save-loyalty-program",
  async ({ program, actor_id }: UpdateProgramInput, { container }) => {
    const changes = parseInput(programChanges, program)
    await loadProgram(container, { pin: true })
    const version = await loyaltyOf(container).programs.save(changes, actor_id ?? null, new Date())
    return new StepResponse(await loadProgram(container), version)
  },
  async (version, { container }) => {
    if (version) {
      await loyaltyOf(container).programs.discard(version)
    }
  }
)

/** Changes the fields that are given, from now on. Earlier orders keep their rates. */
export const updateProgramWorkflow = createWorkflow(
  "update-loyalty-program",
  (input: UpdateProgramInput) => {
    const program = saveProgramStep(input)
    // A new time zone moves the end dates of tiers.
    startReassignmentStep()
    return new WorkflowResponse(program)
  }
)
