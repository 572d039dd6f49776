import { deleteCustomersWorkflow } from "@medusajs/medusa/core-flows"
import { clock, expectRefusal, rate, shop } from "../support"
import { addGroup, join } from "../support/members"
import { addTier, membership, rules, setWindow } from "../support/tiers"

const simulate = async (body) =>
  (await shop.admin.post("/admin/loyalty/simulations", body)).simulation

const tier = (name: string, from: number, earn_multiplier = 1) => ({
  name,
  tier_rules: rules(from),
  earn_multiplier,
})

// A what-if reads the whole store, so earlier purchases are given to nobody.
const forgetPurchases = () =>
  shop.sql("update loyalty_purchase set customer_id = null, release_at = null")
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
