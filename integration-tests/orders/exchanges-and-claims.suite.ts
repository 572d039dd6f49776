import { CAPTURED, shop } from "../support"

const OTHER = { price: 50, name: "Another size" }

async function paidOrder(points, quantity = 1, options = {}) {
  const shopper = await shop.shopper({ points })
  const card = { status: "captured" }
  return {
    shopper,
    order: await shopper.buy([{ price: 50, quantity }], { points, card, ...options }),
  }
}

describe.each([false, true])("with carry_over_promotions %s", (carryOverPromotions) => {
  it("an exchange gives the points back and charges the new goods in full", async () => {
    const { shopper, order } = await paidOrder(5_000)

    await shop.exchange(order, { back: {}, out: [OTHER], carryOverPromotions })

    expect(await shop.due(order)).toBe(50)
    await shopper.expectBalance(5_050)
  })

  it("an exchange of one unit leaves the discount on the other", async () => {
    const { shopper, order } = await paidOrder(2_000, 2)

    await shop.exchange(order, { back: { quantity: 1 }, out: [OTHER], carryOverPromotions })

    expect(await shop.due(order)).toBe(10)
    await shopper.expectBalance(1_000 + 90)
  })

  it("a claim moves the discount to the replacement, and no points", async () => {
    const { shopper, order } = await paidOrder(2_000, 2)

    const swap = { back: { quantity: 1 }, out: [OTHER], carryOverPromotions, receive: false }
    const { inbound } = await shop.claim(order, swap)
    await shopper.expectBalance(80)
    await shop.receive(inbound)

    expect(await shop.due(order)).toBe(0)
    await shopper.expectHistory(["adjust", 2_000], ["redeem", -2_000], ["earn", 80])
  })
})

it("an exchange carries a promotion over, and the points still come back", async () => {
  const { shopper, order } = await paidOrder(1_000, 1, { promotion: { percent: 10 } })

  await shop.exchange(order, { back: {}, out: [OTHER], carryOverPromotions: true })

  expect(await shop.due(order)).toBe(10)
  await shopper.expectBalance(1_000 + 45)
})

it("a returned replacement gives back points, and only the money that was paid", async () => {
  const { shopper, order } = await paidOrder(1_000)
  await shop.claim(order, { back: {}, out: [OTHER] })

  await shop.receiveReturn(order)

  expect(await shop.due(order)).toBe(-40)
  await shopper.expectBalance(1_000)
})

it("a cancelled exchange, which has no event, is undone by the sweep", async () => {
  const { shopper, order } = await paidOrder(1_000)
  const { id } = await shop.exchange(order, { back: {}, out: [OTHER], receive: false })

  await shop.admin.post(`/admin/exchanges/${id}/cancel`)
  await shop.sweep()

  await shopper.expectBalance(40)
})

it("a claim that sends nothing in return is a return", async () => {
  const { shopper, order } = await paidOrder(2_000, 2)

  await shop.claim(order, { back: { quantity: 1 }, out: [] })

  expect(await shop.due(order)).toBe(-40)
  await shopper.expectBalance(1_000 + 40)
})

it("a cancelled claim leaves the order and the points as they were", async () => {
  const { shopper, order } = await paidOrder(1_000)
  const { id } = await shop.claim(order, {
    back: {},
    out: [OTHER],
    receive: false,
    carryOverPromotions: true,
  })

  await shop.admin.post(`/admin/claims/${id}/cancel`)
  await shop.sweep()

  expect(await shop.due(order)).toBe(0)
  await shopper.expectBalance(40)
})

it("counts an exchange from its confirmation, and gives points back when the goods arrive", async () => {
  const [plain, spender] = [await shop.shopper(), await shop.shopper({ points: 1_000 })]
  const swap = { back: {}, out: [{ price: 100, name: "Other" }], receive: false }
  const order = await plain.buy([{ price: 100 }], CAPTURED)
  const paidWithPoints = await spender.buy([{ price: 100 }], { points: 1_000, ...CAPTURED })

  await shop.exchange(order, swap)
  await plain.expectBalance(100)
  expect(await shop.purchase(order)).toMatchObject({ spend: 100 })

  const { inbound } = await shop.exchange(paidWithPoints, swap)
  await spender.expectBalance(100)
  await shop.receive(inbound)
  await spender.expectBalance(1_100)
})

it("refunding a cheaper replacement's difference takes earned points, and gives no spent ones back", async () => {
  const { shopper, order } = await paidOrder(1_000)
  await shop.claim(order, { back: {}, out: [{ price: 30 }] })
  await shopper.expectBalance(40)

  await shop.refund(order, 20)
  expect(await shop.due(order)).toBe(0)
  await shopper.expectBalance(20)

  await shop.refund(order, 20)
  await shopper.expectBalance(1_000)
})

it("a cheaper replacement that leaves nothing due releases the points on what was paid", async () => {
  await shop.setProgram({ release_on: "paid" })
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 50 }])
  await shop.capture(order, 30)
  await shopper.expectBalance(0, { pending: 50 })

  await shop.claim(order, { back: {}, out: [{ price: 30 }] })

  await shopper.expectBalance(30)
})

it("units added to a replacement's line earn, and bring back only their share of the points", async () => {
  const { shopper, order } = await paidOrder(2_000)
  await shop.claim(order, { back: {}, out: [OTHER] })

  await shop.edit(order, { quantity: 4 })
  await shopper.expectBalance(4 * 50 - 20)

  await shop.receiveReturn(order, { quantity: 1 })
  expect((await shop.order(order)).total).toBe(3 * 50 - 15)
  await shopper.expectBalance(500 + 135)
})
