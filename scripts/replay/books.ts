import type { Api } from "../../demo/api"
import type { Check, Outcome } from "./play"

const PAGE_SIZE = 200

export interface Books {
  /** By customer. */
  balances: Map<string, number>
  purchases: number
}

export async function readBooks(admin: Api): Promise<Books> {
  const accounts = await listAll<{ customer_id: string; points: number }>(
    admin,
    "/admin/loyalty/accounts?order=created_at",
    "accounts"
  )
  const { count } = await admin.get<{ count: number }>("/admin/loyalty/purchases?limit=1")
  return { balances: new Map(accounts.map((a) => [a.customer_id, a.points])), purchases: count }
}

export async function checkBooks(admin: Api, sales: number, outcome: Outcome): Promise<Check[]> {
  const { balances, purchases } = await readBooks(admin)
  const held = [...balances.values()].reduce((sum, points) => sum + points, 0)
  const audit = await admin.get<{ ok: boolean; problems: { message: string }[] }>(
    "/admin/loyalty/audit"
  )
  return [
    checkCount("each sale is one purchase", purchases, sales),
    checkCount("the balances are what was earned less spent", held, outcome.earned - outcome.spent),
    {
      claim: "the audit is clean",
      problems: audit.ok ? [] : ["it is not ok", ...audit.problems.map(({ message }) => message)],
    },
  ]
}

export function checkCount(claim: string, found: number, expected: number): Check {
  const problem = `found ${grouped(found)}, expected ${grouped(expected)}`
  return { claim, problems: found === expected ? [] : [problem] }
}

export function grouped(count: number): string {
  return count.toLocaleString("en-US")
}

/** `path` must have a query that orders the list. */
export async function listAll<Item>(admin: Api, path: string, key: string): Promise<Item[]> {
  const items: Item[] = []
  for (;;) {
    const page = await admin.get<Record<string, Item[]>>(
      `${path}&limit=${PAGE_SIZE}&offset=${items.length}`
    )
    if (page[key].length === 0) return items
    items.push(...page[key])
  }
}
