import type { MedusaContainer } from "@medusajs/framework/types"
import {
  createStep,
  createWorkflow,
  StepResponse,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { decimal, ONE, over, toNumber } from "../../core/decimal"
import { refusal } from "../../core/refusal"
import { TutorialTable } from "../../medusa/internals/tutorial-table"
import { loyaltyOf } from "../../medusa/services"
import { invalid, refused } from "../../utils/errors"
import { parseInput } from "../../utils/input"
import { loadProgram, mainRate } from "../program/load-program"
import { tutorialBody } from "./schemas"
import { startImport } from "./start-import"

/** The table is moved once, whatever it holds by then. */
const FINGERPRINT = "tutorial"

export type ImportTutorialInput = z.input<typeof tutorialBody> & { actor_id?: string | null }

export interface TutorialBalances {
  customers: number
  points: number
  currency_code: string | null
  /** What a point is worth in this program. In the tutorial it was 1.00. */
  point_value: number | null
  rate_that_keeps_value: number | null
  /** The import that has moved them. */
  import_id: string | null
}

/** What the tutorial left in the store. Null if it never had the tutorial's table. */
export async function readTutorial(container: MedusaContainer): Promise<TutorialBalances | null> {
  const totals = await new TutorialTable(container).totals()
  if (!totals) {
    return null
  }
  const rate = await mainRate(container, await loadProgram(container))
  return {
    ...totals,
    currency_code: rate?.currency_code ?? null,
    point_value: rate?.point_value ?? null,
    rate_that_keeps_value: rate ? toNumber(over(ONE, decimal(rate.point_value))) : null,
    import_id: (await loyaltyOf(container).imports.find(FINGERPRINT))?.id ?? null,
  }
}

// It has no compensation: an import is taken back by undoing it.
const importTutorialStep = createStep(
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

/** Turns the balances of Medusa's loyalty tutorial into opening entries, once. */
export const importTutorialWorkflow = createWorkflow(
  "import-loyalty-tutorial",
  (input: ImportTutorialInput) => new WorkflowResponse(importTutorialStep(input))
)

function askForRate({
  points,
  currency_code,
  point_value,
  rate_that_keeps_value,
}: TutorialBalances): string {
  const choice = currency_code
    ? `Here one is worth ${point_value} ${currency_code.toUpperCase()}, so a rate of ` +
      `${rate_that_keeps_value} keeps their value, and a rate of 1 keeps their number.`
    : "This program has no point value yet."
  return (
    `The tutorial's ${points} points were worth 1.00 each. ${choice} ` +
    "Confirm with rate: the points to give for each old one."
  )
}

async function stage(container: MedusaContainer, id: string, rate: number): Promise<void> {
  const { uploads } = loyaltyOf(container)
  let rows = 0
  for await (const page of new TutorialTable(container).pages(rate)) {
    await uploads.addRows(
      id,
      page.map((cells) => ({ position: ++rows, row: rows, cells, problem: null }))
    )
  }
  await uploads.close(id, { rows, format: {}, file: null, warnings: [], fingerprint: FINGERPRINT })
}
