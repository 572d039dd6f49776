import { isDeepStrictEqual } from "node:util"
import { exec, type Project } from "../../demo/medusa"
import { step } from "../../demo/progress"
import type { Shop } from "../../demo/shop"
import type { Purchase } from "../../demo/shopper"
import { sum, toNumber } from "../../src/core/decimal"
import type { OrderDocument } from "../../src/wire/documents"
import { grouped, listAll, readBooks } from "./books"
import { emailsOf, lookUp, type Outcome, playSales } from "./play"
import { lineValue, type Sale } from "./sales"

/** Records every sale as a till would, and then once more, as a till that retries would. */
export async function replayPurchases(
  shop: Shop,
  project: Project,
  sales: Sale[],
  repeatCount: number = sales.length
): Promise<Outcome> {
  const customerIds = await step("Registering customers", () => register(shop, project, sales))

  async function record(label: string, some: Sale[]): Promise<Map<string, Purchase>> {
    const purchases = new Map<string, Purchase>()
    await playSales(label, some, async (sale) => {
      const { purchase } = await shop.admin.post<{ purchase: Purchase }>(
        "/admin/loyalty/purchases",
        toPurchase(sale, lookUp(customerIds, sale.customer), shop.currency)
      )
      purchases.set(sale.invoice, purchase)
    })
    return purchases
  }

  const first = await record("Purchases", sales)
  const books = await readBooks(shop.admin)
  const repeated = sales.slice(0, repeatCount)
  const second = await record("The same again", repeated)
  const unchanged = isDeepStrictEqual(await readBooks(shop.admin), books)

  return {
    earned: [...first.values()].reduce((total, purchase) => total + purchase.earned_points, 0),
    spent: 0,
    checks: [
      {
        claim: "recording a sale again gives the first answer",
        problems: repeated
          .filter(({ invoice }) => !isDeepStrictEqual(first.get(invoice), second.get(invoice)))
          .map(({ invoice }) => `invoice ${invoice} got another`),
      },
      {
        claim: `recording ${grouped(repeated.length)} again changes no balance and adds no purchase`,
        problems: unchanged ? [] : ["the books changed"],
      },
    ],
  }
}

/** Answers Medusa's id for each customer of the file. */
async function register(shop: Shop, project: Project, sales: Sale[]): Promise<Map<string, string>> {
  const emails = emailsOf(sales)
  await exec(project, "register-customers", [...emails.values()])
  const customers = await listAll<{ id: string; email: string }>(
    shop.admin,
    "/admin/customers?fields=id,email&order=id",
    "customers"
  )
  const ids = new Map(customers.map(({ id, email }) => [email, id]))
  return new Map([...emails].map(([customer, email]) => [customer, lookUp(ids, email)]))
}

function toPurchase(sale: Sale, customerId: string, currency: string): object {
  return {
    external_id: sale.invoice,
    customer_id: customerId,
    occurred_at: sale.date.toISOString(),
    order: documentOf(sale, currency),
  }
}

export function documentOf(sale: Sale, currency: string): OrderDocument {
  return {
    currency_code: currency,
    products: sale.lines.map((line) => ({
      sku: line.sku,
      amount: line.quantity,
      value: toNumber(lineValue(line)),
    })),
    value: toNumber(sum(sale.lines.map(lineValue))),
  }
}
