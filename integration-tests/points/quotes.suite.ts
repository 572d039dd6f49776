import fc from "fast-check"
import { expectRefusal, expectStatus, rate, shop, unique } from "../support"
import { createOffer } from "../support/offers"
import {
  cartQuoteOf,
  createCategory,
  createProduct,
  putOnSale,
  quoteOf,
  setRules,
} from "../support/product-rules"
import { addTier, giveTier } from "../support/tiers"

async function automaticPromotion(spec, rules = []) {
  const { id } = await shop.catalog.promotion(spec)
  shop.afterTest(() => shop.admin.delete(`/admin/promotions/${id}`))
  await shop.admin.post(`/admin/promotions/${id}`, { is_automatic: true })
  await shop.admin.post(`/admin/promotions/${id}/rules/batch`, { create: rules })
}

it("gives 31 for a rule of 0.5, a tier of 2 and an offer of 3 on 10.50, and says why", async () => {
  const soap = await createProduct(10.5)
  await setRules([{ variant_ids: [soap.id] }, { name: "Half", earn_multiplier: 0.5 }])
  const shopper = await shop.shopper()
  const gold = await addTier("Gold", 1_000, { earn_multiplier: 2 })
  await giveTier(shopper, gold)
  const triple = await createOffer({ name: "Triple", award: { multiplier: 3 } })
  const reasons = [
    { type: "rule", id: null, name: "Half", multiplier: 0.5 },
    { type: "tier", id: gold.id, name: "Gold", multiplier: 2 },
    { type: "offer", id: triple.id, name: "Triple", multiplier: 3 },
  ]
  const lines = [{ variant_id: soap.id, base: 10.5, points: 31, reasons }]

  expect(await quoteOf(shopper.api, [soap])).toEqual([
    { variant_id: soap.id, points: 31, bonus_points: 0, reasons },
  ])
  const cart = await shopper.cart([soap])
  expect(await cartQuoteOf(shopper.api, cart)).toMatchObject({ points: 31, bonus_points: 0, lines })
  expect((await cart.preview([])).points.earned).toBe(31)
  expect(await shop.purchase(await cart.checkout())).toMatchObject({ earned_points: 31, lines })
})

it("quotes a new member to all but the cart's owner, whatever address it carries", async () => {
  const [member, other] = [await shop.shopper({ points: 1_000 }), await shop.shopper()]
  await giveTier(member, await addTier("Gold", 1_000, { earn_multiplier: 2 }))
  await shop.recordPurchase(member, 1)
  const first = await createOffer({ trigger: { type: "purchase", first_purchase: true } })
  const guestCart = await shop.guest().cart([{ price: 100 }])
  await guestCart.update({ email: member.email })
  const own = await member.cart([{ price: 100 }], { points: 1_000 })

  for (const [api, cart] of [
    [shop.visitor, guestCart],
    [shop.visitor, own],
    [other.api, own],
  ]) {
    expect(await cartQuoteOf(api, cart)).toMatchObject({
      points: 100,
      bonus_points: 50,
      lines: [{ reasons: [] }],
      reasons: [{ id: first.id, bonus_points: 50 }],
    })
  }
  expect(await cartQuoteOf(member.api, own)).toMatchObject({ points: 180, bonus_points: 0 })
})

it("counts the tier, its promotion and the multiplier that a new member starts with", async () => {
  const { id: promo_id } = await shop.catalog.promotion({ percent: 10 })
  await addTier("Bronze", 0, { earn_multiplier: 2, promo_id })
  await createOffer({ trigger: { type: "signup" }, award: { multiplier: 3 } })
  const lamp = await createProduct(100)

  const [quote] = await quoteOf(shop.visitor, [lamp])
  const ofCart = await cartQuoteOf(shop.visitor, await shop.guest().cart([lamp]))
  const shopper = await shop.shopper()
  await shop.container
    .resolve("event_bus")
    .emit({ name: "customer.created", data: { id: shopper.id } })
  await shop.events.settle()
  await shopper.buy([lamp])

  expect([quote.points, ofCart.points]).toEqual([540, 540])
  await shopper.expectBalance(540)
})

it("leaves out what a shopper cannot see, and gives 0 where nothing is earned", async () => {
  const [cup, elsewhere] = [await createProduct(10), await createProduct(10)]
  const draft = await createProduct(10, { status: "draft" })
  const card = await shop.catalog.variant({ price: 10, giftCard: true })
  await shop.admin.post(`/admin/products/${elsewhere.product_id}`, { sales_channels: [] })
  const pointsOf = async (api) =>
    (await quoteOf(api, [draft, card, { id: "nothing" }, elsewhere, cup, cup])).map((it) => [
      it.variant_id,
      it.points,
    ])

  expect(await pointsOf(shop.visitor)).toEqual([
    [card.id, 0],
    [cup.id, 10],
  ])
  const { product } = await shop.admin.get(`/admin/loyalty/products/${draft.product_id}`)
  expect(product.variants).toMatchObject([{ variant_id: draft.id, redeemable: true, rule: null }])

  const leaver = await shop.shopper()
  await leaver.api.post("/store/customers/me/loyalty-profile", { opted_out: true })
  expect((await pointsOf(leaver.api))[1]).toEqual([cup.id, 0])
  await shop.setProgram({ earning_enabled: false })
  expect((await pointsOf(shop.visitor))[1]).toEqual([cup.id, 0])
})

it("takes 100 variants, and names what is wrong with a request", async () => {
  const cup = await createProduct(10)
  const others = (count) => Array.from({ length: count }, (_, n) => ({ id: `variant_${n}` }))
  const path = `/store/loyalty/quote?region_id=${(await shop.catalog.region()).id}`
  const indexed = [...others(99), cup].map(({ id }, n) => `variant_id[${n}]=${id}`).join("&")

  expect(await quoteOf(shop.visitor, [...others(99), cup])).toHaveLength(1)
  expect((await shop.visitor.get(`${path}&${indexed}`)).quote.variants).toHaveLength(1)
  await expectRefusal(quoteOf(shop.visitor, others(101)), "limit_exceeded", /variant_id/)
  await expectRefusal(shop.visitor.get(path), "invalid_request", /variant_id/)
  for (const field of ["country_code", "sales_channel_id"]) {
    const call = shop.visitor.get(`${path}&variant_id=${cup.id}&${field}=zz`)
    await expectRefusal(call, "invalid_request", new RegExp(field))
  }
  await expectStatus(shop.visitor.get("/store/loyalty/quote?region_id=no&variant_id=no"), 404)
})

it("judges each variant's promotions alone, with no more statements for more variants", async () => {
  const goods = [await createProduct(30), await createProduct(60), await createProduct(90)]
  await setRules([{ category_ids: [await createCategory()] }])
  await createOffer({ min_order_values: { usd: 60 } })
  await automaticPromotion({ amount: 10 }, [
    { attribute: "item_total", operator: "gte", values: "50" },
  ])
  const shopper = await shop.shopper()
  const knex = shop.container.resolve("__pg_connection__")
  const measure = async (variants) => {
    let statements = 0
    const count = () => statements++
    knex.on("query", count)
    const quotes = await quoteOf(shopper.api, variants)
    knex.off("query", count)
    return { statements, points: quotes.map((it) => [it.points, it.bonus_points]) }
  }

  await measure(goods)
  const [one, all] = [await measure(goods.slice(0, 1)), await measure(goods)]

  expect(all.points).toEqual([
    [30, 0],
    [50, 0],
    [80, 50],
  ])
  expect(all.statements).toBe(one.statements)
  expect(one.statements).toBeGreaterThan(3)
})

const multiple = fc.constantFrom(0, 0.5, 1, 1.25, 3)

const anyShop = fc.noBias(
  fc.record({
    cents: fc.tuple(fc.integer({ min: 100, max: 9_000 }), fc.integer({ min: 100, max: 9_000 })),
    taxIncluded: fc.boolean(),
    earn_basis: fc.constantFrom("displayed", "net", "gross"),
    onSale: fc.boolean(),
    rules: fc.array(
      fc.record({
        on: fc.constantFrom("category", "product", "variant", "sale", "full price"),
        earn_multiplier: multiple,
        redeemable: fc.boolean(),
        counts_for_tiers: fc.boolean(),
      }),
      { minLength: 1, maxLength: 3 }
    ),
    tier: fc.record({
      earn_multiplier: fc.constantFrom(1, 1.5, 2),
      percent: fc.constantFrom(0, 15),
    }),
    automatic: fc.constantFrom(0, 0, 7),
    offers: fc.subarray(["double", "category", "bonus", "first", "card", "tier"], { minLength: 1 }),
    spent: fc.nat(900),
  })
)

const shops = fc
  .sample(anyShop, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.CARTS ?? 4) })
  .map((sample, n) => ({ ...sample, n }))

it.each(shops)("the quote, the preview and the order agree in random shop $n", async (sample) => {
  const market = { tax: 19, taxIncluded: sample.taxIncluded }
  const parent = await createCategory()
  const category = await createCategory(parent)
  const first = await createProduct(sample.cents[0] / 100, { category_ids: [category] }, market)
  const second = await createProduct(sample.cents[1] / 100, {}, market)
  if (sample.onSale) await putOnSale(first, Math.ceil(sample.cents[0] * 0.7) / 100)
  const matches = {
    category: { category_ids: [parent] },
    product: { product_ids: [second.product_id] },
    variant: { variant_ids: [first.id] },
    sale: { on_sale: true },
    "full price": { on_sale: false },
  }
  await shop.setProgram({ earn_basis: sample.earn_basis, rates: [rate("usd", { earn_rate: 10 })] })
  await setRules(
    ...sample.rules.map(({ on, ...fields }): [object, object] => [matches[on], fields])
  )
  const { earn_multiplier, percent } = sample.tier
  const promo_id = percent ? (await shop.catalog.promotion({ percent })).id : null
  const shopper = await shop.shopper({ points: 1_000 })
  await giveTier(shopper, await addTier("Silver", 1, { earn_multiplier, promo_id }))
  const gold = await addTier("Gold", 40, { earn_multiplier: 4 })
  if (sample.automatic) await automaticPromotion({ percent: sample.automatic })
  const offers = {
    double: { award: { multiplier: 2 } },
    category: { trigger: { type: "purchase", category_ids: [category] }, award: { multiplier: 5 } },
    bonus: { min_order_values: { usd: 30 } },
    first: { trigger: { type: "purchase", first_purchase: true }, award: { points: 7 } },
    card: { trigger: { type: "spend", thresholds: { usd: 25 } }, award: { points: 11 } },
    tier: { trigger: { type: "tier_reached", tier_id: gold.id }, award: { points: 13 } },
  }
  for (const kind of sample.offers) await createOffer({ name: unique(kind), ...offers[kind] })

  const place = async (cart) => {
    const [quote, preview] = [await cartQuoteOf(shopper.api, cart), await cart.redemption()]
    await cart.read()
    const { lines } = await shop.purchase(await cart.checkout())
    const figures = (all) => all.map((it) => [it.variant_id, it.points, it.reasons]).sort()
    expect(preview.points.earned).toBe(quote.points + quote.bonus_points)
    expect(figures(lines)).toEqual(figures(quote.lines))
    await shopper.expectBalance(preview.points.balance_after)
    return quote
  }
  const [{ points, bonus_points }] = await quoteOf(shopper.api, [first, second], market)
  expect(await place(await shopper.cart([first], market))).toMatchObject({ points, bonus_points })
  await place(
    await shopper.cart([first, { ...second, quantity: 2 }], { ...market, points: sample.spent })
  )
})
