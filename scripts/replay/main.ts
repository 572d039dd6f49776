import { readFileSync } from "node:fs"
import path from "node:path"
import { runProgram } from "../../demo/program"
import { step } from "../../demo/progress"
import { openShop } from "../../demo/shop"
import { startTemporaryStore } from "../../demo/temporary-store"
import { sum, toText } from "../../src/core/decimal"
import { checkBooks, checkCount, grouped } from "./books"
import { replayCheckouts } from "./checkout"
import { checkCodes, excludeInStore } from "./exclusions"
import { checkHoldouts } from "./holdouts"
import { checkExpectedBuying, checkInsights } from "./insights"
import { readOptions, USAGE, type Options } from "./options"
import type { Check } from "./play"
import { replayPurchases } from "./purchases"
import { reckonPoints } from "./reckon"
import { lineValue, readSales, type Sale, type SalesFile } from "./sales"
import { checkMembers, createTiers, ladderFor } from "./tiers"
import { checkWhatIf } from "./what-if"

const SHOWN_PROBLEMS = 10

runProgram(async () => {
  const options = readOptions(process.argv.slice(2))
  if (!options) return console.log(USAGE)
  const file = readFile(options)
  const sales = file.sales.slice(0, options.limit)
  console.log(
    `The file has ${grouped(file.sales.length)} sales, and ${grouped(file.skippedRows)} rows ` +
      "that are cancellations or have no customer."
  )
  if (sales.length === 0) throw new Error("There is nothing to replay.")
  checkCodes(options.exclude, file.sales)
  console.log(describe(sales))
  if (options.dryRun) {
    const points = reckonPoints(sales, "gbp", options.exclude)
    console.log(`They would earn ${grouped(points)} points.`)
    const { expectPoints, holdouts } = options
    const checks = holdouts ? checkHoldouts(sales, holdouts) : []
    if (expectPoints !== undefined) {
      checks.unshift(checkCount("those are expected", points, expectPoints))
    }
    checks.push(...checkExpectedBuying(sales, options))
    if (checks.length > 0) report(checks)
    return
  }

  const env = { LOG_LEVEL: "warn" }
  const { admin, project } = await step("Starting a store", () => startTemporaryStore({ env }))
  const shop = await openShop(admin, { currency: "gbp", country: "gb", shippingPrice: 0 })
  const ladder = ladderFor(shop, options)
  await createTiers(admin, ladder)
  if (options.exclude.length > 0) await excludeInStore(shop, options.exclude)
  const outcome = options.purchases
    ? await replayPurchases(shop, project, sales, options.repeat)
    : await replayCheckouts(shop, sales, options.redeem)

  const { earned, spent } = outcome
  const checks = [
    ...outcome.checks,
    ...checkExpectedBuying(sales, options),
    ...(options.purchases ? await checkInsights(admin, sales, shop.currency) : []),
    ...(await checkBooks(admin, sales.length, outcome)),
  ]
  if (options.expectPoints !== undefined) {
    checks.push(checkCount("the points earned are those expected", earned, options.expectPoints))
  }
  console.log(
    `\n${grouped(sales.length)} sales earned ${grouped(earned)} points and spent ${grouped(spent)}.`
  )
  if (options.tiers.length > 0) checks.push(...(await checkMembers(admin, options.expectMembers)))
  if (options.whatIf) checks.push(...(await checkWhatIf(admin, ladder, sales, earned)))
  report(checks)
})

function readFile({ file, dateOrder }: Options): SalesFile {
  try {
    // npm runs its scripts in the repository's root, wherever it was called.
    return readSales(readFileSync(path.resolve(process.env.INIT_CWD ?? ".", file)), dateOrder)
  } catch (cause) {
    throw new Error(`${file} cannot be read. ${(cause as Error).message}`, { cause })
  }
}

function describe(sales: Sale[]): string {
  const lines = sales.flatMap((sale) => sale.lines)
  const customers = new Set(sales.map((sale) => sale.customer)).size
  const dates = sales.map((sale) => sale.date.toISOString().slice(0, 16).replace("T", " ")).sort()
  return (
    `To replay: ${grouped(sales.length)} sales by ${grouped(customers)} customers, from ` +
    `${dates[0]} to ${dates.at(-1)}; ${grouped(lines.length)} lines worth ` +
    `${toText(sum(lines.map(lineValue)))} GBP.`
  )
}

function report(checks: Check[]): void {
  for (const { claim, problems } of checks) {
    console.log(`  ${problems.length === 0 ? "ok    " : "FAILED"} ${claim}`)
    for (const problem of problems.slice(0, SHOWN_PROBLEMS)) console.log(`         ${problem}`)
  }
  const failed = checks.filter((check) => check.problems.length > 0).length
  console.log(`Replay checks: ${checks.length - failed} passed, ${failed} failed`)
  if (failed > 0) throw new Error("The replay failed.")
}
