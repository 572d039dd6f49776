import { expectRefusal, points, shop, unique } from "../support"
import { createReward, gives, grant, replaces, stock, use, voucherStates } from "../support/rewards"

/** Each line as `[unit price, quantity]`, cheapest first. */
const lines = (cart) =>
  cart.items.map((it) => [it.unit_price, it.quantity]).sort((a, b) => a[0] - b[0])

async function freeProduct(fields = {}, market = undefined) {
  return createReward({
    benefit: gives(await shop.catalog.variant({ price: 8 }, market)),
    ...fields,
  })
}

async function upgrade(market = undefined) {
  const [small, large] = [
    await shop.catalog.variant({ price: 20 }, market),
    await shop.catalog.variant({ price: 35 }, market),
  ]
  return { small, large, reward: await createReward({ benefit: replaces(small, large) }) }
}

it("gives a free product its own line, charges for more of it, and removes it with its reward", async () => {
  const shopper = await shop.shopper({ points: 600 })
  const reward = await freeProduct()
  const cart = await shopper.cart([{ price: 50 }, { price: 8 }])
  const own = cart.line(8)

  await cart.redeem([use(reward)])
  const free = cart.data.items.find(({ id, unit_price }) => unit_price === 8 && id !== own).id
  expect([lines(cart.data), cart.data.total]).toEqual([
    [
      [8, 1],
      [8, 1],
      [50, 1],
    ],
    58,
  ])

  expect((await cart.setQuantity(free, 3)).total).toBe(74)
  expect((await cart.usePoints(500)).total).toBe(69)
  expect((await cart.redeem([use(reward)])).cart.total).toBe(74)

  const { cart: after } = await cart.api.delete(`${cart.path}/redeem`)
  expect([lines(after), after.total]).toEqual([
    [
      [8, 1],
      [50, 1],
    ],
    58,
  ])
})

it("takes a free product away below its minimum, which it does not count towards", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await freeProduct({ min_order_values: { usd: 45 } })
  const cart = await shopper.cart([{ price: 20, quantity: 3 }], { redeem: [use(reward)] })

  expect(lines(await cart.setQuantity(cart.line(20), 2))).toEqual([[20, 2]])
  expect(lines(await cart.setQuantity(cart.line(20), 3))).toEqual([
    [8, 1],
    [20, 3],
  ])
  expect(cart.data.total).toBe(60)

  await cart.remove(cart.line(8))
  expect(lines(await cart.setQuantity(cart.line(20), 4))).toEqual([[20, 4]])
  await cart.checkout()
  await shopper.expectBalance(180)
})

it("respects stock, counting what the cart already holds", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const item = { price: 9, name: unique("Last mug") }
  const mug = await shop.catalog.variant(item)
  await stock(mug, 1)
  const reward = await createReward({ benefit: gives(mug) })

  await expectRefusal((await shopper.cart([item])).redeem([use(reward)]), "out_of_stock")
  await shopper.buy([{ price: 100 }], { redeem: [use(reward)] })
  await expectRefusal((await shopper.cart([{ price: 100 }])).redeem([use(reward)]), "out_of_stock")
})

it("gives the voucher back only once the free product is back too", async () => {
  const shopper = await shop.shopper()
  const reward = await freeProduct()
  await grant(shopper, reward)
  const order = await shopper.buy([{ price: 50 }], { redeem: [use(reward)] })

  await shop.refund(order)
  await shop.receiveReturn(order, { price: 50 })
  expect(await voucherStates(shopper)).toEqual(["used"])

  await shop.receiveReturn(order, { price: 8 })
  expect(await voucherStates(shopper)).toEqual(["available"])
})

it.each([1, 3])("swaps one of %d units, at its price, and brings it back", async (quantity) => {
  const shopper = await shop.shopper({ points: 100 })
  const { small, large, reward } = await upgrade()
  const cart = await shopper.cart([{ price: 20, quantity }], { redeem: [use(reward)] })
  const swapped = cart.data.items.find(({ variant_id }) => variant_id === large.id)
  expect([swapped.quantity, cart.data.total]).toEqual([1, 20 * quantity])

  expect((await cart.setQuantity(swapped.id, 5)).total).toBe(20 * quantity)

  const { cart: after } = await cart.redeem([])
  expect(after.items).toMatchObject([{ variant_id: small.id, quantity, unit_price: 20 }])
  expect(after.total).toBe(20 * quantity)
})

it("brings the original back when the replacement's line is removed or the cart changes owner", async () => {
  const [shopper, other] = [await shop.shopper({ points: 100 }), await shop.shopper()]
  const { small, reward } = await upgrade()
  const cart = await shopper.cart([{ price: 20 }], { redeem: [use(reward)] })

  expect((await cart.remove(cart.line(20))).items).toMatchObject([{ variant_id: small.id }])

  await cart.redeem([use(reward)])
  const { cart: taken } = await other.api.post(`${cart.path}/customer`)
  expect(taken.items).toMatchObject([{ variant_id: small.id, quantity: 1 }])
  await expectRefusal(
    (await shopper.cart([{ price: 50 }])).redeem([use(reward)]),
    "product_not_in_order"
  )
})

it.each([
  { tax: 19, taxIncluded: true, promotion: { percent: 15 } },
  { tax: 10, promotion: { amount: 7 } },
])("previews the charge with products, promotions and moving shipping: %j", async (options) => {
  const shopper = await shop.shopper({ points: 3_000 })
  const entries = [
    use((await upgrade(options)).reward),
    use(await freeProduct({}, options)),
    points(2_500),
  ]
  const cart = await shopper.cart([{ price: 20, quantity: 2 }, { price: 33.33 }], {
    ...options,
    shipping: { price: 6, reduced: 0, from: 50 },
  })
  const before = cart.data.total

  const preview = await cart.preview(entries)
  await cart.redeem(entries)

  for (const field of ["total", "tax_total", "discount_total"]) {
    expect(cart.data[field]).toBeCloseTo(preview[field], 6)
  }
  const withTax = options.taxIncluded ? 1 : 1 + options.tax / 100
  expect(preview.total).toBeCloseTo(before + (6 - 25) * withTax, 6)
  expect((await cart.checkout()).total).toBeCloseTo(preview.total, 6)
  await shopper.expectBalance(preview.points.balance_after)
})
