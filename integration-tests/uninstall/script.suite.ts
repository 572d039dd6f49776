import { points, shop } from "../support"
import { createReward, gives, grant, replaces, use, voucherStates } from "../support/rewards"
import { addTier, giveTier } from "../support/tiers"

function uninstall() {
  return jest.requireActual("../../src/scripts/uninstall").default({ container: shop.container })
}

async function expectPlain(cart, total: number, prices: number[]) {
  const data = await cart.read()
  expect(data).toMatchObject({ total, discount_total: 0, promotions: [] })
  expect(data.items.map((item) => item.unit_price).sort()).toEqual(prices)
}

it("takes points off the goods and the shipping, and ends the payment that was started", async () => {
  const shopper = await shop.shopper({ points: 2_000 })
  const redeem = [points(1_500), points(500, "shipping")]
  const cart = await shopper.cart([{ price: 100 }], { shipping: 5, redeem })
  await cart.startPayment()

  await uninstall()

  await expectPlain(cart, 105, [100])
  expect(cart.data.payment_collection).toMatchObject({ amount: 105, payment_sessions: [] })
  await shopper.expectBalance(2_000)
})

it("takes a free product out, brings a replaced one back, and leaves a voucher unused", async () => {
  const shopper = await shop.shopper({ points: 200 })
  const [small, large, mug] = await Promise.all(
    [30, 45, 20].map((price) => shop.catalog.variant({ price }))
  )
  const voucher = await grant(shopper, await createReward())
  const redeem = [
    use(await createReward({ benefit: gives(mug) })),
    use(await createReward({ benefit: replaces(small, large) })),
    { voucher_id: voucher.id },
  ]
  const cart = await shopper.cart([{ price: 30 }], { redeem })

  await uninstall()

  await expectPlain(cart, 30, [30])
  expect(await voucherStates(shopper)).toEqual(["available"])
})

it("ends a tier's promotion, on carts and as a code, and leaves other promotions", async () => {
  const promotion = await shop.catalog.promotion({ percent: 10 })
  const member = await shop.shopper({ points: 500 })
  await giveTier(member, await addTier("Gold", 900, { promo_id: promotion.id }))
  const cart = await member.cart([{ price: 100 }], { points: 500 })
  const withCode = await member.cart([{ price: 100 }], { promotion: { amount: 7 } })
  expect([cart.data.total, withCode.data.promotions.length]).toEqual([85, 2])

  await uninstall()

  await expectPlain(cart, 100, [100])
  expect((await withCode.read()).total).toBe(93)
  const stored = await shop.admin.get(`/admin/promotions/${promotion.id}`)
  expect(stored.promotion.status).toBe("inactive")
})

it("clears the cart of a deleted customer, one that changed owner, and one of a closed program", async () => {
  const [gone, giver, other] = await Promise.all([1, 2, 3].map(() => shop.shopper({ points: 500 })))
  const carts = await Promise.all(
    [gone, giver, other].map((shopper) => shopper.cart([{ price: 100 }], { points: 500 }))
  )
  await shop.container.resolve("customer").softDeleteCustomers(gone.id)
  await shop.sql("update cart set customer_id = ? where id = ?", other.id, carts[1].id)
  await shop.setProgram({ enabled: false })

  await uninstall()

  for (const cart of carts) await expectPlain(cart.through(shop.visitor), 100, [100])
})

it("posts a hold that has an order, releases one that has none, and leaves orders alone", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const order = await shop.events.drop(() => shopper.buy([{ price: 100 }], { points: 600 }))
  const dead = await shopper.cart([{ price: 100 }], { points: 400 })
  await shop.events.drop(() => dead.checkout({ status: "error" }).catch(() => undefined))
  const { holds } = shop.container.resolve("loyalty_program")
  const [{ payment }] = await shop.sql(
    "select payment from loyalty_hold where cart_id = ?",
    dead.id
  )
  await holds.take({ cart_id: dead.id, customer_id: shopper.id, payment }, new Date())
  await shopper.expectBalance(0)

  await uninstall()

  await shopper.expectBalance(494)
  await expectPlain(dead, 100, [100])
  expect((await shop.order(order)).total).toBe(94)
})

it("names a cart that it cannot clear, clears the rest, and finishes on a second run", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const [locked, free] = [
    await shopper.cart([{ price: 100 }], { points: 500 }),
    await shopper.cart([{ price: 100 }], { points: 500 }),
  ]
  const locks = shop.container.resolve("locking")
  await locks.acquire(locked.id, { ownerId: "another-server" })

  await expect(uninstall()).rejects.toThrow(locked.id)
  await expectPlain(free, 100, [100])

  await locks.release(locked.id, { ownerId: "another-server" })
  await uninstall()
  await expectPlain(locked, 100, [100])
})
