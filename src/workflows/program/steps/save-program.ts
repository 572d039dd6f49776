import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { Program } from "../../../core/program"
import { loyaltyOf } from "../../../medusa/services"
import { loadProgram } from "../../../operations/program/load-program"
import { programChanges } from "../../../operations/program/schemas"
import { parseInput } from "../../../utils/input"

export interface UpdateProgramInput {
  program: Partial<Program>
  actor_id?: string | null
}

export const saveProgramStep = createStep(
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
