import { deleteCustomersWorkflow } from "@medusajs/medusa/core-flows"
import { awardSignupWorkflow } from "../../src/workflows/offers/workflows/award-signup"
import { clock, expectRefusal, rate, shop } from "../support"
import { addGroup, join } from "../support/members"
import { createOffer, fulfilments } from "../support/offers"
import { createCategory, createProduct, putOnSale } from "../support/product-rules"
import { addTier, giveTier, membership, rules, setWindow } from "../support/tiers"

const simulate = async (body) =>
  (await shop.admin.post("/admin/loyalty/simulations", body)).simulation

const tier = (name: string, from: number, earn_multiplier = 1) => ({
  name,
  tier_rules: rules(from),
  earn_multiplier,
})

const buyAtTill = (shopper, { sku, price: value }) =>
  shop.recordPurchase(shopper, value, {
    order: { currency_code: "usd", products: [{ sku, value }], value },
  })

// A what-if reads the whole store, so earlier purchases are given to nobody, without their awards.
const forgetPurchases = () =>
  shop.sql(`
    update loyalty_purchase set customer_id = null, release_at = null,
      earned_points = earned_points - award_points, award_points = 0,
      pending_points = pending_points - award_pending_points, award_pending_points = 0`)
beforeEach(forgetPurchases)

it("shows points, cost and members beside today's, and writes nothing", async () => {
  const gold = await addTier("Gold", 300, { earn_multiplier: 2 })
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  for (const value of [196, 200, 100]) await shop.recordPurchase(ann, value)
  await shop.refundPurchase(await shop.recordPurchase(bob, 80), 30)
  const program = await shop.admin.get("/admin/loyalty/program")

  const { current, proposed } = await simulate({
    program: { rates: [rate("usd", { earn_rate: 2, point_value: 0.05 })] },
    tiers: [{ id: gold.id, earn_multiplier: 3 }, tier("Silver", 50, 1.5)],
  })

  expect(current).toMatchObject({
    purchases: 4,
    points: 646,
    cost: { usd: 6.46 },
    customers_by_tier: { Gold: 1 },
    customers_without_tier: 1,
  })
  expect(proposed).toMatchObject({
    points: 392 + 600 + 600 + 100,
    cost: { usd: 84.6 },
    customers_by_tier: { Silver: 1, Gold: 1 },
    tiers: [
      { name: "Silver", points: 600 },
      { id: gold.id, points: 600 },
    ],
  })
  expect(await shop.admin.get("/admin/loyalty/program")).toEqual(program)
  expect((await membership(bob)).tier).toBeNull()
  await ann.expectBalance(596)
})

it("counts points in its span only, and earlier spend towards tiers", async () => {
  const [ann, gone] = [await shop.shopper(), await shop.shopper()]
  for (const [days, value] of [
    [-30, 100],
    [-20, 10],
    [-10, 1_000],
  ]) {
    await shop.recordPurchase(ann, value, { occurred_at: clock.inDays(days) })
  }
  await shop.recordPurchase(gone, 300, { occurred_at: clock.inDays(-20) })
  await deleteCustomersWorkflow(shop.container).run({ input: { ids: [gone.id] } })
  await shop.events.settle()

  const { proposed } = await simulate({
    tiers: [tier("Silver", 100, 2), tier("Gold", 1_000)],
    from: clock.inDays(-25),
    to: clock.inDays(-15),
  })

  expect(proposed).toMatchObject({
    purchases: 2,
    points: 320,
    customers_by_tier: { Silver: 1, Gold: 0 },
  })
})

it.each([{ window: "rolling", window_days: 90, grace_days: 20 }, { window: "calendar_year" }])(
  "equals really running with multipliers and a $window window",
  async (tier_settings) => {
    const tiers = [tier("Silver", 150, 1.25), tier("Gold", 400, 2)]
    /** Days to wait, who buys, and for how much. */
    const sales = [
      [0, 0, 160.5],
      [1, 1, 420],
      [30, 0, 250.99],
      [50, 0, 33],
      [25, 1, 75],
      [10, 1, 75],
      [60, 0, 19.99],
      [600, 1, 160],
      [1, 1, 7],
    ]
    async function play() {
      clock.moveTo(`${clock.nextYear()}-03-01T12:00:00Z`)
      const shoppers = [await shop.shopper(), await shop.shopper()]
      let points = 0
      for (const [days, who, value] of sales) {
        clock.advance({ days })
        points += (await shop.recordPurchase(shoppers[who], value)).earned_points
      }
      return { points, shoppers }
    }
    const plain = await play()
    const { current, proposed } = await simulate({ tiers, tier_settings })

    await forgetPurchases()
    await setWindow(tier_settings)
    for (const { name, ...fields } of tiers) await addTier(name, {}, fields)
    const real = await play()

    expect([current.points, proposed.points]).toEqual([plain.points, real.points])
    expect(real.points).toBeGreaterThan(plain.points)
    const held = await Promise.all(
      real.shoppers.map(async (it) => (await membership(it)).tier?.name)
    )
    expect(held).toEqual([undefined, "Silver"])
    expect(proposed).toMatchObject({
      customers_by_tier: { Silver: 1, Gold: 0 },
      customers_without_tier: 1,
    })
  }
)

it("refuses what could not be saved", async () => {
  await expectRefusal(simulate({ tiers: [tier("A", 5), tier("B", 5)] }), "tier_thresholds_tie")
  await expectRefusal(simulate({ tiers: [{ earn_multiplier: 2 }] }), "invalid_request", /name/)
  await expectRefusal(
    simulate({ tier_settings: { window: "rolling" } }),
    "invalid_request",
    /window_days/
  )
})

it("tries an excluded group, a sales channel, and tiers by orders or points", async () => {
  const silver = await addTier("Silver", 1_000, { earn_multiplier: 2, min_orders: 2 })
  const [ann, bob, group] = [await shop.shopper(), await shop.shopper(), await addGroup()]
  const sales_channel_id = shop.catalog.salesChannelId
  for (const value of [10, 20, 30]) await shop.recordPurchase(ann, value)
  await shop.recordPurchase(bob, 100, { sales_channel_id })
  await join(bob, group)
  const outcome = async (body) => {
    const { points, customers_by_tier, customers_without_tier } = (await simulate(body)).proposed
    return [points, customers_by_tier.Silver, customers_without_tier]
  }

  expect(await outcome({ program: { excluded_customer_group_ids: [group] } })).toEqual([60, 0, 1])
  expect(await outcome({ program: { sales_channel_ids: [sales_channel_id] } })).toEqual([100, 0, 2])
  expect(await outcome({ tier_settings: { basis: "orders" } })).toEqual([190, 1, 1])
  const tiers = [{ id: silver.id, min_points: 10 }]
  expect(await outcome({ tiers, tier_settings: { basis: "points" } })).toEqual([210, 2, 0])
})

it("refuses offers that could not be saved", async () => {
  const { id } = await createOffer()
  const refuses = (offers, code, message) => expectRefusal(simulate({ offers }), code, message)

  await expect(simulate({ offers: [{ id: "loff_none" }] })).rejects.toMatchObject({ status: 404 })
  await refuses([{ id }, { id }], "invalid_request", /twice/)
  await refuses([{ id }, { name: "New" }], "invalid_request", /offers\[1\]\.trigger/)
  await refuses([{ id, award: { multiplier: 1 } }], "invalid_request", /offers\[0\]\.award/)
  await refuses([{ id, award: { reward_id: "none" } }], "invalid_request", /offers\[0\].*no reward/)
})

it("lists who would gain and lose a tier, as saving the ladder then does", async () => {
  const [silver, gold] = [await addTier("Silver", 100), await addTier("Gold", 300)]
  const shoppers = []
  for (const value of [60, 70, 150, 350, 360]) {
    shoppers.push(await shop.shopper())
    await shop.recordPurchase(shoppers.at(-1), value)
  }
  const [ann, bob, , dan, eve] = shoppers
  await giveTier(eve, gold)
  const tiers = [
    { id: silver.id, tier_rules: rules(50) },
    { id: gold.id, tier_rules: rules(400) },
  ]

  const { changes } = await simulate({ tiers })

  const [from, to] = [gold, silver].map(({ id, name }) => ({ id, name }))
  expect(changes).toEqual({
    gain: [ann, bob].map(({ id, email }) => ({ customer_id: id, email, from: null, to })),
    lose: [{ customer_id: dan.id, email: dan.email, from, to }],
    gain_count: 2,
    lose_count: 1,
  })
  const rest = { ...changes, gain: changes.gain.slice(1), lose: [] }
  expect((await simulate({ tiers, changes_offset: 1 })).changes).toEqual(rest)
  const anew = await simulate({ tiers: [tier("Silver", 100), { id: gold.id }] })
  expect(anew.changes).toMatchObject({ gain: [], lose: [] })
  for (const { id, ...fields } of tiers) await shop.admin.post(`/admin/tiers/${id}`, fields)
  const held = await Promise.all(shoppers.map(async (it) => (await membership(it)).tier.name))
  expect(held).toEqual(["Silver", "Silver", "Silver", "Silver", "Gold"])
})

it("tries a rule about sales on a till's purchase from before any such rule", async () => {
  const [shopper, coat, hat] = [
    await shop.shopper(),
    await createProduct(80),
    await createProduct(9),
  ]
  await putOnSale(coat, 60)
  await buyAtTill(shopper, coat)
  await buyAtTill(shopper, hat)

  const product_rules = [{ name: "Sale", match: { on_sale: true }, earn_multiplier: 0 }]
  const { current, proposed } = await simulate({ program: { product_rules } })

  expect([current.points, proposed.points]).toEqual([89, 9])
})

// Last, since a purchase that has awards cannot be given to nobody.
it("equals really running with offers, their limits, cards and multipliers", async () => {
  clock.moveTo(`${clock.nextYear()}-03-01T12:00:00Z`)
  const publish_at = clock.inDays(0)
  const silver = await addTier("Silver", 300, { earn_multiplier: 1.5 })
  const category = await createCategory()
  const beans = await createProduct(40, { category_ids: [category] })
  const purchase = { type: "purchase" }
  const offers = Object.entries({
    Welcome: { trigger: { type: "signup" }, award: { multiplier: 4 } },
    First: { trigger: { ...purchase, first_purchase: true }, award: { points: 100 } },
    Beans: { trigger: { ...purchase, category_ids: [category] }, award: { multiplier: 2 } },
    Early: { trigger: purchase, award: { multiplier: 3 }, limits: { global: 3 } },
    Daily: { trigger: purchase, award: { points: 7 }, limits: { per_customer: 1, period: "day" } },
    Card: { trigger: { type: "visits", threshold: 2 }, award: { points: 30 } },
    Spend: {
      trigger: { type: "spend", thresholds: { usd: 100 } },
      award: { points: 11 },
      limits: { global: 4 },
    },
    Risen: { trigger: { type: "tier_reached", tier_id: silver.id }, award: { points: 500 } },
    Members: { trigger: purchase, award: { points: 13 }, audience: { tier_ids: [silver.id] } },
    Birthday: { trigger: { type: "birthday" }, award: { points: 1 }, discontinued: true },
  }).map(([name, offer]) => ({ name, publish_at, ...offer }))
  /** Hours to wait, who buys, and for how much or what. */
  const sales = [
    [1, 1, 20],
    [1, 0, beans],
    [1, 1, 150.5],
    [24, 1, beans],
    [1, 0, 330],
    [24, 1, 125],
    [1, 0, beans],
  ] as const
  async function play() {
    const shoppers = [await shop.shopper(), await shop.shopper()]
    for (const { id } of shoppers) {
      await awardSignupWorkflow(shop.container).run({ input: { customer_id: id } })
    }
    for (const [hours, who, bought] of sales) {
      clock.advance({ hours })
      await (typeof bought === "number"
        ? shop.recordPurchase(shoppers[who], bought)
        : buyAtTill(shoppers[who], bought))
    }
    const accounts = shoppers.map(({ id }) => shop.admin.get(`/admin/loyalty/accounts/${id}`))
    return (await Promise.all(accounts)).reduce((total, it) => total + it.account.points, 0)
  }
  const plain = await play()
  const { current, proposed } = await simulate({ offers })

  await forgetPurchases()
  clock.moveTo(`${clock.nextYear()}-03-01T12:00:00Z`)
  const from = clock.inDays(0)
  const saved = []
  for (const offer of offers) saved.push(await createOffer({ ...offer, publish_at: from }))
  const real = await play()

  expect([current.points, proposed.points]).toEqual([plain, real])
  const awards = proposed.offers.map((it) => it.awards)
  expect(awards).toEqual([2, 2, 1, 3, 6, 3, 4, 2, 1, 0])
  expect(await Promise.all(saved.map(fulfilments))).toEqual(awards)
  const { id } = saved[1]
  const again = await simulate({ offers: [{ id, award: { points: 1 } }], from })
  expect(again.current.points).toBe(real)
  expect(again.proposed.offers).toEqual([{ id, name: "First", awards: 2, points: 2 }])
  expect((await simulate({ from })).current).toMatchObject({ points: plain, offers: [] })

  const tested = await createOffer({ holdout_share: 0.5 })
  const since = clock.inDays(0)
  for (let count = 0; count < 8; count++) await shop.recordPurchase(await shop.shopper(), 1)
  const halved = await simulate({ offers: [{ id: tested.id, holdout_share: 0 }], from: since })
  expect(halved.current.offers.at(-1).awards).toBe(await fulfilments(tested))
  expect(halved.proposed.offers).toMatchObject([{ awards: 8 }])
})
