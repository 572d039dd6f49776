import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { refusal } from "../../../core/refusal"
import { tutorialBody } from "../../../operations/imports/schemas"
import { startImport } from "../../../operations/imports/start-import"
import { askForRate, readTutorial, stage } from "../../../operations/imports/tutorial-balances"
import { invalid, refused } from "../../../utils/errors"
import { parseInput } from "../../../utils/input"

export type ImportTutorialInput = z.input<typeof tutorialBody> & { actor_id?: string | null }

// It has no compensation: an import is taken back by undoing it.
export const importTutorialStep = createStep(
  "import-loyalty-tutorial",
  async ({ actor_id = null, ...body }: ImportTutorialInput, { container }) => {
    const { rate, ...request } = parseInput(tutorialBody, body)
    const tutorial = await readTutorial(container)
    if (!tutorial) {
      throw invalid("The database has no table loyalty_point, where the tutorial keeps balances.")
    }
    if (rate === undefined) {
      throw refused(refusal("rate_not_confirmed", askForRate(tutorial)))
    }
    const settings = {
      ...{ mode: "add" as const, skip_paid: false, guests: false, filename: null, batch: null },
      ...{ reason: "Opening balance", rate },
    }
    const wanted = { ...request, source: "tutorial" as const, settings, actor_id }
    return new StepResponse(
      await startImport(container, wanted, (id) => stage(container, id, rate))
    )
  }
)
