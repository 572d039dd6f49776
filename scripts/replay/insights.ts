import type { Api } from "../../demo/api"
import { type Decimal, sum, toNumber, toText } from "../../src/core/decimal"
import type { Insights } from "../../src/operations/reports/insights"
import { checkCount, grouped } from "./books"
import type { Options } from "./options"
import type { Check } from "./play"
import { lineValue, type Sale } from "./sales"

interface Buying {
  revenue: Decimal
  customers: number
  /** The customers who bought twice or more. */
  repeaters: number
}

/** What insights should say, from the file alone. */
function reckonBuying(sales: Sale[]): Buying {
  const orders = new Map<string, number>()
  for (const { customer } of sales) orders.set(customer, (orders.get(customer) ?? 0) + 1)
  return {
    revenue: sum(sales.flatMap((sale) => sale.lines).map(lineValue)),
    customers: orders.size,
    repeaters: [...orders.values()].filter((count) => count > 1).length,
  }
}

/** Holds the file's own figures to those that the command line expects. */
export function checkExpectedBuying(sales: Sale[], { expectBuying }: Options): Check[] {
  const { revenue, repeaters, customers } = reckonBuying(sales)
  const found = [toText(revenue), repeaters, customers].join("/")
  const problems = found === expectBuying ? [] : [`found ${found}, expected ${expectBuying}`]
  return expectBuying ? [{ claim: "revenue and repeat buyers are those expected", problems }] : []
}

/** Nobody redeems in a replay of purchases, so all its customers are in the group of members. */
export async function checkInsights(admin: Api, sales: Sale[], currency: string): Promise<Check[]> {
  const expected = reckonBuying(sales)
  async function compare(when: string): Promise<Check> {
    const { insights } = await admin.get<{ insights: Insights }>(
      `/admin/loyalty/insights?currency_code=${currency}`
    )
    const { revenue, orders, customers, repeat_rate } = insights.groups.members
    const repeaters = Math.round(repeat_rate * customers)
    console.log(
      `Insights ${when}: revenue ${revenue}; ${grouped(repeaters)} of ${grouped(customers)} bought twice or more.`
    )
    const figures = [
      checkCount("revenue", revenue, toNumber(expected.revenue)),
      checkCount("orders", orders, sales.length),
      checkCount("customers", customers, expected.customers),
      checkCount("repeat buyers", repeaters, expected.repeaters),
    ]
    return {
      claim: `insights give the file's figures ${when}`,
      problems: figures.flatMap(({ claim, problems }) => problems.map((it) => `${claim}: ${it}`)),
    }
  }

  const unswept = await compare("at once")
  await admin.post("/admin/loyalty/sweep", {})
  return [unswept, await compare("after a sweep")]
}
