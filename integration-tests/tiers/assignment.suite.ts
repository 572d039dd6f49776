import { reconcile } from "../../src/operations/purchases/reconcile"
import { clock, expectRefusal, expectStatus, points, shop, unique } from "../support"
import {
  addTier,
  expectTier,
  giveTier,
  membership,
  nextTier,
  rules,
  tierEvents,
} from "../support/tiers"

describe("spend", () => {
  it("earns double from the order after the one that reaches Gold", async () => {
    await addTier("Gold", 300, { earn_multiplier: 2 })
    const shopper = await shop.shopper()

    for (const price of [196, 200, 100]) await shopper.buy([{ price }])

    await shopper.expectHistory(["earn", 196], ["earn", 200], ["earn", 200])
    await expectTier(shopper, "Gold")
  })

  it("earns at the tier of the order's day when its event comes late", async () => {
    await addTier("Gold", 300, { earn_multiplier: 2 })
    const shopper = await shop.shopper()
    const { events } = await shop.events.withhold(() => shopper.buy([{ price: 100 }]))
    await shop.recordPurchase(shopper, 300)

    await shop.events.deliver(events)

    await shopper.expectBalance(400)
  })

  it("takes the tier away when its order is cancelled", async () => {
    const silver = await addTier("Silver", 100)
    const shopper = await shop.shopper()
    const order = await shopper.buy([{ price: 120 }])
    await expectTier(shopper, "Silver")

    await shop.events.double(() => shop.cancel(order))

    await expectTier(shopper, null)
    const about = {
      change_id: expect.any(String),
      customer_id: shopper.id,
      tier_id: silver.id,
      reason: "spend",
    }
    expect(tierEvents("reached", shopper)).toEqual([
      { ...about, previous_tier_id: null, expires_at: null },
    ])
    expect(tierEvents("lost", shopper)).toEqual([{ ...about, next_tier_id: null }])
  })

  it("counts only the half of an order that points did not pay", async () => {
    await addTier("Silver", 100)
    const shopper = await shop.shopper({ points: 5_000 })

    await shopper.buy([{ price: 100 }], { points: 5_000 })

    expect(await nextTier(shopper)).toMatchObject({
      current_tier: null,
      current_purchase_value: 50,
    })
  })

  it("keeps a tier reached in dollars after a small order in euros", async () => {
    await addTier("Silver", { usd: 100, eur: 100 })
    const shopper = await shop.shopper()
    await shopper.buy([{ price: 120 }])

    await shopper.buy([{ price: 5 }], { currency: "eur" })

    await expectTier(shopper, "Silver")
    expect((await nextTier(shopper, "currency_code=EUR")).current_purchase_value).toBe(5)
  })

  it("falls one step on a refund", async () => {
    await addTier("Silver", 100)
    await addTier("Gold", 300)
    const shopper = await shop.shopper()
    const purchase = await shop.recordPurchase(shopper, 300)

    await shop.refundPurchase(purchase, 0.01)

    await expectTier(shopper, "Silver")
    const { history } = await membership(shopper)
    expect(history.map((line) => [line.from_tier?.name, line.to_tier?.name])).toEqual([
      ["Gold", "Silver"],
      [undefined, "Gold"],
    ])
  })

  it("moves with an order that is transferred", async () => {
    await addTier("Silver", 100)
    const [first, second] = [await shop.shopper(), await shop.shopper()]
    const order = await first.buy([{ price: 120 }])

    await shop.transfer(order, second)
    await shop.sweep()

    await expectTier(first, null)
    await expectTier(second, "Silver")
  })

  it("leaves one tier and one place in its group after ten purchases at once", async () => {
    const groupId = async () =>
      (await shop.admin.post("/admin/customer-groups", { name: unique("Group") })).customer_group.id
    const tiers = []
    for (const from of [100, 300, 600, 1_000]) {
      tiers.push(await addTier(`From ${from}`, from, { customer_group_id: await groupId() }))
    }
    const shopper = await shop.shopper()

    await Promise.all(Array.from({ length: 10 }, () => shop.recordPurchase(shopper, 100)))

    await expectTier(shopper, "From 1000")
    expect(
      await shop.sql(
        "select customer_group_id from customer_group_customer where customer_id = ?",
        shopper.id
      )
    ).toEqual([{ customer_group_id: tiers[3].customer_group_id }])
    const { history } = await membership(shopper)
    expect(tierEvents("reached", shopper).map((it) => it.change_id)).toEqual(
      history.map((line) => line.id).reverse()
    )
    expect(tierEvents("lost", shopper)).toEqual([])
  })

  it("is noticed by the sweep when a crash kept it from the tier", async () => {
    await addTier("Silver", 100)
    const shopper = await shop.shopper()
    const { id } = await shop.recordPurchase(shopper, 50)
    await shop.sweep()
    await shop.sql(
      "update loyalty_purchase set spend = 150, updated_at = ? where id = ?",
      new Date(),
      id
    )

    expect(await shop.sweep()).toMatchObject({ tiers_recounted: 1, failures: [] })

    await expectTier(shopper, "Silver")
  })

  it("is taken by the sweep from an order's former owner, when a crash kept it there", async () => {
    await addTier("Silver", 100)
    const [ann, bob] = [await shop.shopper(), await shop.shopper()]
    const order = await ann.buy([{ price: 120 }])
    await shop.sweep()
    await shop.events.drop(() => shop.transfer(order, bob))
    await reconcile(shop.container, { order_id: order.id })
    await expectTier(ann, "Silver")

    // The first sweep reconciles the order again, and the next meets its purchase.
    await shop.sweep()
    expect(await shop.sweep()).toMatchObject({ failures: [] })

    await expectTier(ann, null)
    await expectTier(bob, "Silver")
  })

  it("gets its link and its event from the sweep when writing the link failed", async () => {
    await addTier("Silver", 100)
    const shopper = await shop.shopper()
    const table = "alter table tier_tier_customer_customer"
    await shop.sql(`${table} add constraint broken check (customer_id <> '${shopper.id}')`)
    const purchase = await shop.recordPurchase(shopper, 100)
    const { failures } = await shop.sweep()
    await shop.sql(`${table} drop constraint broken`)
    expect(purchase.earned_points).toBe(100)
    expect(failures).toMatchObject([{ subject: `tier:${shopper.id}` }])
    expect(tierEvents("reached", shopper)).toEqual([])

    expect(await shop.sweep()).toMatchObject({ failures: [] })

    await expectTier(shopper, "Silver")
    expect(tierEvents("reached", shopper)).toHaveLength(1)
  })
})

describe("a change of the ladder", () => {
  it("gives a new tier to a customer who has already passed its threshold", async () => {
    const shopper = await shop.shopper()
    await shop.recordPurchase(shopper, 150)

    await addTier("Silver", 100)

    await expectTier(shopper, "Silver")
    expect(tierEvents("reached", shopper)).toMatchObject([{ reason: "ladder" }])
  })

  it("moves members when a threshold rises, and when their tier is deleted", async () => {
    const silver = await addTier("Silver", 100)
    const gold = await addTier("Gold", 300)
    const shopper = await shop.shopper()
    await shop.recordPurchase(shopper, 300)

    await shop.admin.post(`/admin/tiers/${gold.id}`, { tier_rules: rules(300.01) })
    await expectTier(shopper, "Silver")

    await shop.admin.delete(`/admin/tiers/${silver.id}`)
    await expectTier(shopper, null)
    expect((await membership(shopper)).history[0]).toMatchObject({
      from_tier: { name: "Silver" },
      reason: "ladder",
    })
  })

  it("reaches every batch, from the sweep if its event is lost", async () => {
    const name = unique("crowd")
    const crowd = Array.from({ length: 450 }, (_, index) => ({
      email: `${name}-${index}@example.com`,
      has_account: index > 0,
    }))
    const customers = shop.container.resolve("customer")
    const made = await customers.createCustomers(crowd)
    shop.afterTest(() => customers.deleteCustomers(made.map(({ id }) => id)))
    const tier = await shop.events.drop(() => addTier("Member", 0))
    const reassigning = async () =>
      (await shop.admin.get("/admin/tier-settings")).tier_settings.reassigning
    expect(await reassigning()).toBe(true)

    await shop.sweep()

    expect(await reassigning()).toBe(false)
    expect((await shop.admin.get(`/admin/tiers/${tier.id}/customers?q=${name}-`)).count).toBe(449)
  })

  it("gives a tier that starts at zero to whoever signs up, until they are deleted", async () => {
    await addTier("Member", 0)
    const customersData = [{ email: `${unique("new")}@example.com`, has_account: true }]
    const { result } = await shop.container
      .resolve("workflows")
      .run("create-customers", { input: { customersData } })
    await shop.events.settle()
    await expectTier(result[0], "Member")

    await shop.container
      .resolve("workflows")
      .run("delete-customers", { input: { ids: [result[0].id] } })
    await shop.events.settle()

    expect(await shop.container.resolve("tier").heldTier(result[0].id, new Date())).toBeNull()
    expect(tierEvents("lost", result[0])).toEqual([])
  })
})

describe("a tier given by staff", () => {
  it("is a floor until its end date", async () => {
    await addTier("Silver", 100)
    const gold = await addTier("Gold", 300)
    await addTier("Platinum", 900)
    const shopper = await shop.shopper()
    const expires_at = clock.inDays(30)

    expect(await giveTier(shopper, gold, expires_at)).toMatchObject({
      tier_id: gold.id,
      source: "staff",
      expires_at,
      amount_to_keep: 300,
      history: [{ reason: "staff", actor_id: shop.adminId }],
    })
    const purchase = await shop.recordPurchase(shopper, 900)
    await expectTier(shopper, "Platinum")
    await shop.refundPurchase(purchase, 800)
    await expectTier(shopper, "Gold")

    clock.advance({ days: 30 })
    await shop.sweep()
    await expectTier(shopper, "Silver")
    expect(await membership(shopper)).toMatchObject({ grant: null, source: "spend" })
  })

  it("can be one that no spend reaches, and can be taken away", async () => {
    const friends = await addTier("Friends", {})
    const shopper = await shop.shopper()
    await giveTier(shopper, friends)
    await expectTier(shopper, "Friends")

    await shop.admin.delete(`/admin/customers/${shopper.id}/tier`)

    await expectTier(shopper, null)
  })

  it("is refused for a past date, a guest, and what does not exist", async () => {
    const gold = await addTier("Gold", 300)
    const shopper = await shop.shopper()
    await expectRefusal(giveTier(shopper, gold, clock.inDays(-1)), "invalid_request", /has passed/)
    await expectRefusal(
      giveTier(await shop.shopper({ has_account: false }), gold),
      "invalid_request",
      /guest/
    )
    await expectStatus(giveTier(shopper, { id: "tier_none" }), 404)
    await expectStatus(giveTier({ id: "cus_none" }, gold), 404)
    await expectStatus(membership({ id: "cus_none" }), 404)
    await expectTier(shopper, null)
  })
})

describe("what a shopper is told", () => {
  it("names the next tier, by region or by currency, and no promotion", async () => {
    const { id: promo_id } = await shop.catalog.promotion({ percent: 10 })
    await addTier("Gold", 300, { promo_id })
    await addTier("Silver", 100, { color: "#aaaaaa" })
    const shopper = await shop.shopper()
    await shop.recordPurchase(shopper, 120)

    const answer = await nextTier(shopper, `region_id=${(await shop.catalog.region()).id}`)

    expect(answer).toEqual({
      current_tier: expect.objectContaining({ name: "Silver", color: "#aaaaaa" }),
      basis: "spend",
      current_purchase_value: 120,
      currency_code: "usd",
      progress: 0.4,
      expires_at: null,
      amount_to_keep: 0,
      next_tier_upgrade: {
        tier: expect.objectContaining({ name: "Gold" }),
        required_amount: 180,
        current_purchase_value: 120,
        next_tier_min_purchase: 300,
      },
    })
    expect(await nextTier(shopper)).toEqual(answer)
    const { program } = await shop.visitor.get("/store/loyalty/program")
    expect(program.tiers.map((tier) => tier.name)).toEqual(["Silver", "Gold"])
    expect(JSON.stringify([answer, program])).not.toContain(promo_id)
  })

  it("leads to no other member and to no tier's code through Medusa's own routes", async () => {
    const { id: promo_id, code } = await shop.catalog.promotion({
      percent: 1,
      on: "shipping_methods",
    })
    const tier = await addTier("Friends", {}, { promo_id })
    const [shopper, other] = [await shop.shopper(), await shop.shopper()]
    for (const member of [shopper, other]) await giveTier(member, tier)
    const cart = await shopper.cart([{ price: 10 }])
    const order = await shopper.buy([{ price: 10 }])
    const starts = {
      "/store/customers/me": "",
      [cart.path]: "customer.",
      [`/store/orders/${order.id}`]: "customer.",
    }
    const walks = [
      "tier.customers.email",
      "tier.customer_link.customer_id",
      "tier_link.tier.customers.id",
      "tier.promotion.code",
    ]

    for (const [path, start] of Object.entries(starts)) {
      for (const walk of walks) {
        const { status, body } = await shopper.api.send("GET", `${path}?fields=${start}${walk}`)
        const shown = [other.id, other.email, code].filter((it) =>
          JSON.stringify(body).includes(it)
        )
        expect({ path, walk, shown, failed: status >= 500 }).toEqual({
          path,
          walk,
          shown: [],
          failed: false,
        })
      }
    }
  })

  it("refuses a guest, an unknown region and a bad currency", async () => {
    const shopper = await shop.shopper()
    await expectStatus(nextTier(shop.guest()), 401)
    await expectStatus(nextTier(shopper, "region_id=reg_none"), 404)
    await expectRefusal(nextTier(shopper, "currency_code=zzz"), "invalid_request", /currency_code/)
  })

  it("previews the tier that the order will bring, and the points of the tier held", async () => {
    const silver = await addTier("Silver", 100, { earn_multiplier: 1.5 })
    const gold = await addTier("Gold", 300, { earn_multiplier: 3 })
    const shopper = await shop.shopper()
    await shop.recordPurchase(shopper, 100)
    const cart = await shopper.cart([{ price: 190 }], { shipping: 10 })

    const [current, after] = [silver, gold].map(({ id, name }) => ({ id, name }))
    expect((await cart.preview([points(1)])).tier).toEqual({ current, after: current })
    expect(await cart.preview([])).toMatchObject({
      tier: { current, after },
      points: { earned: 285 },
    })

    await cart.checkout()
    await shopper.expectBalance(385)
    await expectTier(shopper, "Gold")
  })
})
