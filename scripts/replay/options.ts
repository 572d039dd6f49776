import { parseArgs } from "node:util"
import type { DateOrder } from "./dates"

export const USAGE = `Usage: npm run replay -- <file> [options]

Plays the sales in a CSV file through real carts and real checkout, in a throwaway store.
Columns: InvoiceNo, StockCode, Quantity, InvoiceDate, UnitPrice, CustomerID and, if you like,
Description. The file may be gzipped.

  --limit N               only the first N sales
  --redeem                returning customers spend their points
  --purchases             record the sales as purchases made elsewhere, then record them again,
                          and check that insights give the file's own figures
  --repeat N              with --purchases: record only the first N sales again
  --exclude A,B           with --purchases: a product rule lets these stock codes earn nothing
  --expect-points N       fail unless the sales earn exactly N points
  --expect-buying R/A/B   fail unless the revenue is R, and A of B customers bought twice or more
  --tiers A/B/C           add lifetime tiers from these amounts, and count their members
  --multipliers A/B/C     give the tiers these earning multipliers
  --what-if               fail unless a what-if of these tiers gives what the replay gave
  --expect-members A/B/C  fail unless the tiers have exactly so many members
  --date-order dmy|mdy    how to read 01/02/2011, where the file does not give it away
  --dry-run               start no store: say what is in the file and what it would earn
  --holdouts N            with --dry-run: check the intervals of N holdouts of a made-up offer`

export interface Options {
  file: string
  limit?: number
  redeem: boolean
  purchases: boolean
  repeat?: number
  /** Stock codes. */
  exclude: string[]
  expectPoints?: number
  /** Revenue, repeat buyers and customers, as `120.5/2/3`. */
  expectBuying?: string
  /** Thresholds, lowest first. */
  tiers: number[]
  /** One for each tier. */
  multipliers: number[]
  whatIf: boolean
  expectMembers?: number[]
  dateOrder?: DateOrder
  dryRun: boolean
  holdouts?: number
}

/** Answers null when help is asked for. */
export function readOptions(args: string[]): Options | null {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      limit: { type: "string" },
      redeem: { type: "boolean", default: false },
      purchases: { type: "boolean", default: false },
      repeat: { type: "string" },
      exclude: { type: "string" },
      "expect-points": { type: "string" },
      "expect-buying": { type: "string" },
      tiers: { type: "string" },
      multipliers: { type: "string" },
      "what-if": { type: "boolean", default: false },
      "expect-members": { type: "string" },
      "date-order": { type: "string" },
      "dry-run": { type: "boolean", default: false },
      holdouts: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  })
  if (values.help) return null
  if (positionals.length !== 1) throw new Error(`Name one file.\n\n${USAGE}`)
  if (values.redeem && values.purchases) {
    throw new Error("--redeem spends points on carts, so it does not go with --purchases.")
  }
  if (values.repeat && !values.purchases) throw new Error("--repeat needs --purchases.")
  if (values.exclude && !values.purchases && !values["dry-run"]) {
    throw new Error("--exclude needs --purchases or --dry-run.")
  }
  if (values.holdouts && !values["dry-run"]) throw new Error("--holdouts needs --dry-run.")
  const dateOrder = values["date-order"]
  if (dateOrder !== undefined && dateOrder !== "dmy" && dateOrder !== "mdy") {
    throw new Error(`--date-order must be dmy or mdy, not "${dateOrder}".`)
  }
  const tiers = readCounts("--tiers", values.tiers) ?? []
  if (tiers.some((threshold, index) => threshold <= tiers[index - 1])) {
    throw new Error(`--tiers must rise, as in 500/2000/5000, not "${values.tiers}".`)
  }
  const expectMembers = readCounts("--expect-members", values["expect-members"])
  if (expectMembers && expectMembers.length !== tiers.length) {
    throw new Error(`--expect-members needs one number for each of the ${tiers.length} --tiers.`)
  }
  const multipliers = values.multipliers?.split("/").map(Number) ?? tiers.map(() => 1)
  if (multipliers.length !== tiers.length || !multipliers.every((it) => it > 0)) {
    throw new Error(`--multipliers needs a number above 0 for each of the ${tiers.length} --tiers.`)
  }
  return {
    file: positionals[0],
    limit: readCount("--limit", values.limit, 1),
    redeem: values.redeem,
    purchases: values.purchases,
    repeat: readCount("--repeat", values.repeat, 1),
    exclude: [...new Set(values.exclude?.split(",").map((code) => code.trim()))],
    expectPoints: readCount("--expect-points", values["expect-points"], 0),
    expectBuying: values["expect-buying"],
    tiers,
    multipliers,
    whatIf: values["what-if"],
    expectMembers,
    dateOrder,
    dryRun: values["dry-run"],
    holdouts: readCount("--holdouts", values.holdouts, 1),
  }
}

function readCounts(name: string, text: string | undefined): number[] | undefined {
  return text?.split("/").flatMap((part) => readCount(`Each of ${name}`, part, 0) ?? [])
}

function readCount(name: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined
  if (/^(\d+|\d{1,3}(,\d{3})+)$/.test(text)) {
    const count = Number(text.replaceAll(",", ""))
    if (count >= least) return count
  }
  throw new Error(`${name} must be a whole number of ${least} or more, not "${text}".`)
}
