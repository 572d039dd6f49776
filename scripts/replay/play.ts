import { withBar } from "../../demo/progress"
import type { Sale } from "./sales"

const CUSTOMERS_AT_ONCE = 4

/** A claim about the replay, which holds if nothing speaks against it. */
export interface Check {
  claim: string
  problems: string[]
}

export interface Outcome {
  earned: number
  spent: number
  checks: Check[]
}

/** Plays several customers at once, and each one's sales in the file's order. */
export function playSales(
  label: string,
  sales: Sale[],
  play: (sale: Sale) => Promise<void>
): Promise<void> {
  const byCustomer = new Map<string, Sale[]>()
  for (const sale of sales) {
    byCustomer.set(sale.customer, [...(byCustomer.get(sale.customer) ?? []), sale])
  }
  const queue = byCustomer.values()

  return withBar(label, sales.length, async (bar) => {
    async function work(): Promise<void> {
      for (const salesOfCustomer of queue) {
        for (const sale of salesOfCustomer) {
          await play(sale).catch((cause: Error) => {
            throw new Error(`Invoice ${sale.invoice}: ${cause.message}`, { cause })
          })
          bar.increment()
        }
      }
    }
    await Promise.all(Array.from({ length: CUSTOMERS_AT_ONCE }, work))
  })
}

/** A customer's id in the file may be any text, so the address is made from their position. */
export function emailsOf(sales: Sale[]): Map<string, string> {
  const customers = [...new Set(sales.map((sale) => sale.customer))]
  return new Map(customers.map((customer, i) => [customer, `customer-${i + 1}@example.com`]))
}

export function lookUp<Value>(map: Map<string, Value>, key: string): Value {
  const value = map.get(key)
  if (value === undefined) throw new Error(`The store lacks ${key}.`)
  return value
}
