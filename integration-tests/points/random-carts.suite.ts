import fc from "fast-check"
import { points, rate, shop } from "../support"
import { createReward, gives, grant, off, use } from "../support/rewards"

const CURRENCIES = { usd: 2, jpy: 0, kwd: 3 }
const MARKETS = Object.keys(CURRENCIES).flatMap((currency) => [
  { currency, tax: 8.875, taxIncluded: false },
  { currency, tax: 19, taxIncluded: true },
])

/** Amounts are in minor units, and are drawn evenly rather than biased to the extremes. */
const anyCart = fc.noBias(
  fc.record({
    lines: fc.array(
      fc.record({
        price: fc.integer({ min: 1, max: 4_000 }),
        quantity: fc.integer({ min: 1, max: 3 }),
      }),
      { minLength: 1, maxLength: 3 }
    ),
    postage: fc.integer({ min: 100, max: 900 }),
    percent: fc.constantFrom(0, 15, 33),
    pointValue: fc.constantFrom(1, 3, 0.4),
    rewards: fc.subarray(["order", "product", "shipping", "add", "replace"], { maxLength: 3 }),
    onLine: fc.nat(1_500),
    onOrder: fc.option(fc.nat(3_000), { nil: undefined, freq: 4 }),
    onShipping: fc.option(fc.nat(300), { nil: undefined, freq: 3 }),
  })
)

const samples = fc
  .sample(anyCart, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.CARTS ?? 6),
  })
  .map((sample, n) => ({ ...sample, n, market: MARKETS[n % MARKETS.length] }))

it.each(samples)(
  "preview, cart, payment and order agree on cart $n, in $market.currency",
  async (sample) => {
    const { market, lines, postage, percent } = sample
    const decimals = CURRENCIES[market.currency]
    const major = (units) => Number(`${units}e-${decimals}`)
    const expectSame = (actual, expected) => expect(actual).toBeCloseTo(expected, decimals + 3)

    await shop.setProgram({
      rates: [rate(market.currency, { point_value: major(sample.pointValue), earn_rate: 10 })],
    })
    const shopper = await shop.shopper({ points: 100_000 })
    // Shipping is cheaper from three fifths of the goods' price, which points often cross.
    const goods = lines.reduce((total, line) => total + line.price * line.quantity, 0)
    const shipping = {
      price: major(postage),
      from: major(Math.ceil(goods * 0.6)),
      reduced: major(50),
    }
    const cart = await shopper.cart(
      lines.map((line) => ({ ...line, price: major(line.price) })),
      {
        ...market,
        shipping,
        promotion: percent ? { percent, taxIncluded: market.taxIncluded } : undefined,
      }
    )
    const [first, last] = [cart.data.items[0], cart.data.items.at(-1)]
    const rewardEntry = async (kind, n) => {
      const gift = () => shop.catalog.variant({ price: major(4_001) }, market)
      const benefit = ["add", "replace"].includes(kind)
        ? gives(await gift(), { mode: kind, replaces_variant_ids: [last.variant_id] })
        : off("12.5%", kind)
      const reward = await createReward({ benefit })
      if (n === 1) await grant(shopper, reward)
      return use(reward, { product: first.id, shipping: "shipping" }[kind])
    }
    // A line that is replaced whole can take nothing.
    const staysOnCart = !sample.rewards.includes("replace") || first !== last || first.quantity > 1
    const kinds = sample.rewards.filter((kind) => staysOnCart || kind !== "replace")
    const request = [
      ...(await Promise.all(kinds.map(rewardEntry))),
      points(sample.onLine, first.id),
      points(sample.onOrder),
      points(sample.onShipping, "shipping"),
    ]

    const preview = await cart.preview(request)
    const applied = (await cart.redeem(request, { expected_total: preview.total })).cart
    const placed = await cart.checkout()
    const order = await shop.order(placed)

    for (const field of ["total", "tax_total", "discount_total"]) {
      expectSame(applied[field], preview[field])
      expectSame(placed[field], preview[field])
    }
    expectSame(order.payment_collections[0]?.payments[0]?.amount ?? 0, preview.total)
    for (const part of [...order.items, ...order.shipping_methods]) {
      expect(part.total).toBeGreaterThan(-1e-9)
    }
    expect(preview.points.redeemed).toBeGreaterThan(0)
    await shopper.expectBalance(preview.points.balance_after)
  }
)
