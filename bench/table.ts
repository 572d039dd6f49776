import { type Ratio, verdictOf } from "./ratio"

export interface Row {
  name: string
  baseline: string
  /** Null for a row that has no target. */
  atMost: number | null
}

export function printHeading(): void {
  const sides = ["Ours", "Baseline"]
  print([...sides, ...sides, "Ratio", "95% interval", "At most", "Verdict", "Rounds", "SQL"])
}

/** The two medians are in milliseconds, unless the row's name has another unit. */
export function printRow(
  { name, baseline, atMost }: Row,
  ratio: Ratio,
  statements: number[] = []
): void {
  print([
    name,
    baseline,
    ratio.ours.toFixed(1),
    ratio.baseline.toFixed(1),
    (ratio.ours / ratio.baseline).toFixed(3),
    `${ratio.low.toFixed(3)} to ${ratio.high.toFixed(3)}`,
    atMost,
    atMost === null ? null : verdictOf(ratio, atMost),
    ratio.rounds,
    statements.join(" to "),
  ])
}

function print(cells: (string | number | null)[]): void {
  console.log(`| ${cells.join(" | ")} |`)
}
