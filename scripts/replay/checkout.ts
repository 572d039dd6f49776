import type { Shop } from "../../demo/shop"
import { Shopper, type Preview } from "../../demo/shopper"
import { decimal, sameAmount } from "../../src/core/decimal"
import { stockCatalog } from "./catalog"
import { emailsOf, lookUp, playSales, type Check, type Outcome } from "./play"
import type { Sale } from "./sales"

interface Result {
  invoice: string
  total: number
  earned: number
  spent: number
  /** Only where points were asked for. */
  preview?: Preview
}

/** Buys every sale as its customer would: cart, shipping, points if asked, payment, checkout. */
export async function replayCheckouts(
  shop: Shop,
  sales: Sale[],
  redeem: boolean
): Promise<Outcome> {
  const toItem = await stockCatalog(shop, sales)
  const emails = emailsOf(sales)
  const shoppers = new Map<string, Shopper>()
  const results: Result[] = []

  await playSales("Checkouts", sales, async ({ invoice, customer, lines }) => {
    const known = shoppers.get(customer)
    const shopper = known ?? (await Shopper.enter(shop, { email: lookUp(emails, customer) }))
    shoppers.set(customer, shopper)

    const cartId = await shopper.fillCart(lines.map(toItem))
    const spends = redeem && known && (await shopper.balance()) > 0
    const preview = spends ? await shopper.redeem(cartId, [{ reward_id: "points" }]) : undefined
    const { id, total } = await shopper.checkOut(cartId)
    const { earned_points: earned, spent_points: spent } = await shopper.waitForPurchase(id)
    results.push({ invoice, total, earned, spent, preview })
  })

  return {
    earned: results.reduce((sum, result) => sum + result.earned, 0),
    spent: results.reduce((sum, result) => sum + result.spent, 0),
    checks: redeem ? checkPreviews(results) : [],
  }
}

function checkPreviews(results: Result[]): Check[] {
  const previewed = results.flatMap(({ preview, ...rest }) => (preview ? { preview, ...rest } : []))
  const compare = (claim: string, pair: (result: Required<Result>) => number[]): Check => ({
    claim,
    problems: previewed.flatMap((result) => {
      const [promised, actual] = pair(result)
      if (sameAmount(decimal(promised), decimal(actual))) return []
      return `invoice ${result.invoice}: the preview said ${promised}, the order has ${actual}`
    }),
  })

  const spenders = results.filter((result) => result.spent > 0).length
  return [
    {
      claim: `returning customers spent points, on ${spenders} orders`,
      problems: spenders > 0 ? [] : ["nobody came back with points: replay more sales"],
    },
    compare("every preview's total is its order's", (r) => [r.preview.total, r.total]),
    compare("every order spent what was previewed", (r) => [r.preview.points.redeemed, r.spent]),
    compare("every order earned what was previewed", (r) => [r.preview.points.earned, r.earned]),
  ]
}
