import { shop } from "../support"

it("gives back what was spent and takes what was earned, once", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const order = await shopper.buy([{ price: 26 }], { points: 500 })

  await shop.events.double(() => shop.cancel(order))

  await shopper.expectBalance(500)
  expect((await shopper.history()).map(({ type }) => type).sort()).toEqual([
    "adjust",
    "earn",
    "redeem",
    "restore",
    "reverse",
  ])
})

it("comes to the same when the cancellation is heard of before the order", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const cart = await shopper.cart([{ price: 26 }], { points: 500 })
  const { events } = await shop.events.withhold(async () => shop.cancel(await cart.checkout()))

  await shop.events.deliver(events.reverse())

  await shopper.expectBalance(500)
})

it("counts the refund inside a cancellation once, and goes on while the program is off", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const order = await shopper.buy([{ price: 26 }], { points: 500, card: { status: "captured" } })
  await shop.setProgram({ enabled: false })

  await shop.cancel(order)
  await shop.admin.post(`/admin/orders/${order.id}/archive`)
  await shop.sweep()

  await shopper.expectBalance(500)
})

describe("when the earned points are already spent", () => {
  async function earnOnOneOrderAndSpendOnAnother() {
    const shopper = await shop.shopper()
    const a = await shopper.buy([{ price: 500 }])
    const b = await shopper.buy([{ price: 5 }], { points: 500 })
    return { shopper, a, b }
  }

  it("goes below zero, and later earnings repay it", async () => {
    const { shopper, a } = await earnOnOneOrderAndSpendOnAnother()

    await shop.cancel(a)
    await shopper.expectBalance(-500)

    await shop.recordPurchase(shopper, 300)
    await shopper.expectBalance(-200)
    await shop.recordPurchase(shopper, 300)
    await shopper.expectBalance(100)
  })

  it("stops at zero if the program says so, and points that come back repay the rest", async () => {
    await shop.setProgram({ allow_negative_balance: false })
    const { shopper, a, b } = await earnOnOneOrderAndSpendOnAnother()

    await shop.cancel(a)
    await shopper.expectBalance(0)

    await shop.cancel(b)
    await shopper.expectBalance(0)

    await shop.recordPurchase(shopper, 300)
    await shopper.expectBalance(300)
  })
})
