import type { MedusaContainer } from "@medusajs/framework/types"
import { decimal, ONE, over, toNumber } from "../../core/decimal"
import { TutorialTable } from "../../medusa/internals/tutorial-table"
import { loyaltyOf } from "../../medusa/services"
import { loadProgram, mainRate } from "../program/load-program"

/** A fixed fingerprint, so that the tutorial's table is imported once even if its rows change. */
const FINGERPRINT = "tutorial"

export interface TutorialBalances {
  customers: number
  points: number
  currency_code: string | null
  /** What a point is worth in this program. In the tutorial it was 1.00. */
  point_value: number | null
  rate_that_keeps_value: number | null
  /** The import that has moved the balances, if any. */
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

export function askForRate({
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

export async function stage(container: MedusaContainer, id: string, rate: number): Promise<void> {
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
