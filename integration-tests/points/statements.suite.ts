import { points, shop } from "../support"
import { createOffer } from "../support/offers"
import { createReward, use } from "../support/rewards"

const linesOf = (count) => Array.from({ length: count }, (_, n) => ({ price: 10 + n }))

/** The SQL statements of a call and of its subscribers. With a pattern, only those that match. */
async function statements(call, pattern = /./) {
  const knex = shop.container.resolve("__pg_connection__")
  const sent = []
  const note = ({ sql }) => pattern.test(sql) && sent.push(sql)
  knex.on("query", note)
  await call()
  knex.off("query", note)
  return sent.length
}

async function costsOf(shopper, lines) {
  const cart = await shopper.cart(linesOf(lines), { shipping: 5 })
  const entries = [use(await createReward()), points(300)]
  const order = {
    currency_code: "usd",
    products: linesOf(lines).map(({ price }) => ({ sku: `A${price}`, value: price })),
  }
  const costs = {
    preview: await statements(() => cart.preview(entries)),
    apply: await statements(() => cart.redeem(entries)),
    // Medusa's own share of these grows with the cart.
    change: await statements(() => cart.setQuantity(cart.line(10), 2), /loyalty_|tier_/),
    checkout: await statements(() => cart.checkout(), /loyalty_|tier_/),
    balance: await statements(() => shopper.account()),
    history: await statements(() => shopper.history()),
    tier: await statements(() =>
      shopper.api.get("/store/customers/me/next-tier?currency_code=usd")
    ),
    purchase: await statements(() => shop.recordPurchase(shopper, 0, { order })),
  }
  expect(Math.min(...Object.values(costs))).toBeGreaterThan(0)
  return costs
}

it("sends no more statements for a long cart and a long history than for short ones", async () => {
  const [newcomer, regular] = [await shop.shopper({ points: 400 }), await shop.shopper()]
  for (let n = 0; n < 20; n++) await shop.recordPurchase(regular, 20)

  expect(await costsOf(regular, 6)).toEqual(await costsOf(newcomer, 2))
})

it("reads the tier and the offers once for a quote, a till's preview and a purchase", async () => {
  await createOffer({ trigger: { type: "signup" } })
  const ann = await shop.shopper()
  const { region_id, items } = (await ann.cart([{ price: 10 }])).data
  const order = { currency_code: "usd", value: 10 }
  const calls = [
    () =>
      ann.api.get(`/store/loyalty/quote?region_id=${region_id}&variant_id=${items[0].variant_id}`),
    () => shop.admin.put("/admin/loyalty/redeem/preview", { customer_id: ann.id, order }),
    () => shop.recordPurchase(ann, 10),
  ]

  for (const call of calls) {
    const reads = [await statements(call, /next_change/), await statements(call, /"loyalty_offer"/)]
    expect(reads).toEqual([1, 1])
  }
})
