import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { loyaltyOf } from "../../../medusa/services"
import { checkParticipation } from "../../../operations/program/check-participation"
import { checkRuleIds } from "../../../operations/program/check-rule-ids"
import { loadProgram } from "../../../operations/program/load-program"
import { programChanges } from "../../../operations/program/schemas"
import { markReassignmentDue } from "../../../operations/tiers/reassignment"
import { parseInput } from "../../../utils/input"

export interface UpdateProgramInput {
  program: z.input<typeof programChanges>
  actor_id?: string | null
}

export const saveProgramStep = createStep(
  "save-loyalty-program",
  async ({ program, actor_id }: UpdateProgramInput, { container }) => {
    const changes = parseInput(programChanges, program)
    const before = await loadProgram(container, { pin: true })
    await checkParticipation(container, changes, before)
    await checkRuleIds(container, changes.product_rules, before)
    const version = await loyaltyOf(container).programs.save(changes, actor_id ?? null, new Date())
    const after = await loadProgram(container)
    const [was, is] = [before, after].map((it) => it.excluded_customer_group_ids.toSorted().join())
    if (was !== is) {
      await markReassignmentDue(container)
    }
    return new StepResponse(after, version)
  },
  async (version, { container }) => {
    if (version) {
      await loyaltyOf(container).programs.discard(version)
    }
  }
)
