import { CAPTURED, points, rate, shop } from "../support"
import { createOffer } from "../support/offers"

it("takes back at the order's own rate", async () => {
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 50 }])
  await shop.setProgram({ rates: [rate("usd", { earn_rate: 2 })] })

  await shop.refund(order)

  await shopper.expectBalance(0)
})

it("restores the balance on a full refund", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const order = await shopper.buy([{ price: 20 }], { points: 300 })

  await shop.refund(order, 17)

  await shopper.expectBalance(1_000)
})

it("shrinks earned and spent points by what each refund takes off the goods, after the shipping", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const order = await shopper.buy([{ price: 100 }], { points: 2_000, shipping: 20, tax: 10 })
  expect(order.total).toBe(110)

  await shop.events.double(() => shop.refund(order, 27.5))
  await shopper.expectBalance(125 + 75)

  await shop.refund(order, 27.5)
  await shopper.expectBalance(750 + 50)
})

it("earns once on a payment captured in two parts", async () => {
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 120 }])

  await shop.capture(order, 70)
  await shop.capture(order, 50)

  await shopper.expectHistory(["earn", 120])
})

it("leaves alone an order from before the install", async () => {
  const shopper = await shop.shopper()
  const order = await shop.events.drop(() => shopper.buy([{ price: 100 }]))
  await shop.sql(`update "order" set created_at = '2020-01-01' where id = ?`, order.id)

  await shop.refund(order, 30)
  await shop.sweep()

  await shopper.expectHistory()
})

describe("a refund that no return or edit explains", () => {
  it.each([
    { points: 10_000, shipping: 5, refund: 5, balance: 0, spend: 0 },
    { points: 9_500, shipping: 0, refund: 2, balance: 203, spend: 3 },
    { points: 9_500, shipping: 0, refund: 5, balance: 9_500, spend: 0 },
    { points: 2_000, shipping: 5, refund: 80, balance: 2_000, spend: 5 },
    { points: 2_000, shipping: 5, refund: 45, balance: 1_040, spend: 40 },
    { points: 2_000, shipping: 5, refund: 3, balance: 80, spend: 82 },
  ])(
    "of $refund on 100.00 with $points points and $shipping of shipping leaves $balance",
    async ({ points, shipping, refund, balance, spend }) => {
      const [online, atTill] = [await shop.shopper({ points }), await shop.shopper({ points })]
      const order = await online.buy([{ price: 100 }], { points, shipping, ...CAPTURED })
      const products = [{ value: 100, redeem: [{ reward_id: "points", amount: points }] }]
      const receipt = await shop.redeemAtTill(atTill, {
        currency_code: "usd",
        products,
        shipping: { value: shipping },
      })

      await shop.refund(order, refund)
      expect(await shop.refundPurchase(receipt, refund)).toMatchObject({ spend })

      await online.expectBalance(balance)
      await atTill.expectBalance(balance)
      expect(await shop.purchase(order)).toMatchObject({ spend })
    }
  )

  it("leaves an offer's minimum met when it is only the shipping", async () => {
    await createOffer({ award: { points: 500 }, min_order_values: { usd: 100 } })
    const shopper = await shop.shopper()
    const order = await shopper.buy([{ price: 100 }], { shipping: 5, ...CAPTURED })

    await shop.refund(order, 5)
    await shopper.expectBalance(600)

    await shop.refund(order, 1)
    await shopper.expectBalance(99)
  })

  it("gives back points on shipping that are worth no more than it", async () => {
    const shopper = await shop.shopper({ points: 400 })
    const redeem = [points(400, "shipping")]
    const order = await shopper.buy([{ price: 100 }], { shipping: 5, redeem, ...CAPTURED })

    await shop.refund(order, 1)

    await shopper.expectBalance(200)
  })

  it("is no payment for goods that an edit adds later", async () => {
    await shop.setProgram({ release_on: "paid" })
    const shopper = await shop.shopper()
    const order = await shopper.buy([{ price: 50, quantity: 2 }], CAPTURED)
    await shop.edit(order, { quantity: 1 })
    await shop.refund(order, 50)

    await shop.edit(order, { quantity: 2 })
    await shopper.expectBalance(50, { pending: 50 })

    await shop.payRest(order)
    await shopper.expectBalance(100)
  })
})
