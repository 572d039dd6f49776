import { expectRefusal, expectStatus, shop } from "../support"
import { addTier, expectTier, giveTier, membership, rules } from "../support/tiers"
import { runAndFail } from "../support/workflows"

const list = (query = "") => shop.admin.get(`/admin/tiers?${query}`)
const names = async (query = "") => (await list(query)).tiers.map((tier) => tier.name)

describe("the routes", () => {
  it("create, read, change and delete a tier", async () => {
    const promotion = await shop.catalog.promotion({ percent: 10 })
    const tier = await addTier(
      "Silver",
      { USD: 99.99, jpy: 3_000_000_000 },
      { promo_id: promotion.id }
    )
    const path = `/admin/tiers/${tier.id}`
    expect(tier).toMatchObject({
      name: "Silver",
      earn_multiplier: 1,
      promotion: { id: promotion.id, code: promotion.code },
      tier_rules: rules({ jpy: 3_000_000_000, usd: 99.99 }),
    })
    expect(await shop.admin.get(path)).toEqual({
      tier: { ...tier, member_count: expect.any(Number) },
    })

    const changed = await shop.admin.post(path, { earn_multiplier: 1.1, promo_id: null })
    expect(changed.tier).toMatchObject({
      name: "Silver",
      earn_multiplier: 1.1,
      promotion: null,
      tier_rules: tier.tier_rules,
    })

    expect(await shop.admin.delete(path)).toEqual({ id: tier.id, object: "tier", deleted: true })
    for (const method of ["GET", "DELETE"])
      expect((await shop.admin.send(method, path)).status).toBe(404)
    await expectStatus(shop.admin.post(path, { name: "Gone" }), 404)
    await expectStatus(shop.admin.get(`${path}/customers`), 404)
  })

  it("list the ladder from the bottom, with search, order, fields and pages", async () => {
    const gold = await addTier("Gold", 300)
    await addTier("Silver", 100)
    await addTier("Platinum", 900)

    expect(await names()).toEqual(["Silver", "Gold", "Platinum"])
    expect(await names("order=-name")).toEqual(["Silver", "Platinum", "Gold"])
    expect(await names("q=OL")).toEqual(["Gold"])
    expect(await names("q=%25")).toEqual([])
    expect(await list("limit=1&offset=1&fields=name")).toEqual({
      tiers: [{ id: gold.id, name: "Gold" }],
      count: 3,
      limit: 1,
      offset: 1,
    })
  })

  it("refuse thresholds that tie or cross, and change nothing", async () => {
    await addTier("Silver", { usd: 100, eur: 90 })
    const gold = await addTier("Gold", 300)

    await expectRefusal(
      addTier("Twin", 100),
      "tier_thresholds_tie",
      /Silver already starts at 100 USD/
    )
    const crossing = { name: "Odd", tier_rules: rules({ usd: 300, eur: 50 }) }
    await expectRefusal(
      shop.admin.post(`/admin/tiers/${gold.id}`, crossing),
      "tier_thresholds_cross"
    )

    expect(await names()).toEqual(["Silver", "Gold"])
  })

  it("let one of five equal tiers through when they are created at once", async () => {
    await Promise.allSettled([1, 2, 3, 4, 5].map((it) => addTier(`Tier ${it}`, 100)))
    expect((await list()).count).toBe(1)
  })

  it.each([
    [{ name: " " }, /name/],
    [{ name: "a\u0000b" }, /name/],
    [{ tier_rules: rules(-1) }, /min_purchase_value/],
    [{ tier_rules: rules({ dollars: 1 }) }, /currency_code/],
    [{ tier_rules: rules({ usd: 1, USD: 2 }) }, /USD twice/],
    [{ earn_multiplier: -1 }, /earn_multiplier/],
    [{ color: "url(x)" }, /color/],
    [{ icon_url: "javascript:void(0)" }, /icon_url/],
    [{ promo_id: "promo_none" }, /promo_none/],
    [{ customer_group_id: "cusgroup_none" }, /cusgroup_none/],
    [{ rank: 1 }, /rank/],
  ])("refuse %j", async (fields, cause) => {
    await expectRefusal(addTier("Bad", 1, fields), "invalid_request", cause)
    expect(await names()).toEqual([])
  })

  it("are for staff only", async () => {
    const { api, id } = await shop.shopper()
    for (const path of ["/admin/tiers", "/admin/tier-settings", `/admin/customers/${id}/tier`]) {
      await expectStatus(api.get(path), 401)
    }
  })

  it("page and search a tier's customers, with an exact count", async () => {
    const tier = await addTier("Friends", {})
    const shoppers = []
    for (const last_name of ["Ash", "Birch", "Birchwood", "Cedar"]) {
      shoppers.push(await shop.shopper({ last_name }))
      await giveTier(shoppers.at(-1), tier)
    }
    await shop.shopper({ last_name: "Birch" })
    await shop.container.resolve("customer").softDeleteCustomers([shoppers[3].id])
    const page = async (query) => {
      const { customers, count } = await shop.admin.get(
        `/admin/tiers/${tier.id}/customers?${query}`
      )
      return [customers.map((customer) => customer.last_name), count]
    }

    expect(await page("order=last_name&limit=2&offset=1")).toEqual([["Birch", "Birchwood"], 3])
    expect(await page("q=birch&order=-last_name&limit=1")).toEqual([["Birchwood"], 2])
    expect((await list()).tiers[0].member_count).toBe(3)
    const { customer } = await shop.admin.get(`/admin/customers/${shoppers[0].id}?fields=tier.name`)
    expect(customer.tier.name).toBe("Friends")
  })

  it("count a member who moves in their new tier only, and the audit finds a wrong count", async () => {
    await addTier("Silver", 100)
    const gold = await addTier("Gold", 1_000_000)
    const counts = async () => (await list()).tiers.map((tier) => tier.member_count)
    const shopper = await shop.shopper()
    await shop.recordPurchase(shopper, 100)
    const [silver] = await counts()

    await giveTier(shopper, gold)

    expect(await counts()).toEqual([silver - 1, 1])
    await shop.sql("insert into tier_member_count (tier_id, members) values (?, 77)", gold.id)
    shop.afterTest(() => shop.sql("delete from tier_member_count where members = 77"))
    expect((await shop.audit()).problems).toMatchObject([
      { code: "tier_count_differs_from_members", subject: gold.id },
    ])
  })
})

describe("in a store's workflow that fails later", () => {
  it("a create, an update, a delete and a new window are undone", async () => {
    const { id } = await addTier("Silver", 100, { earn_multiplier: 2 })
    const shopper = await shop.shopper()
    await shop.recordPurchase(shopper, 100, { occurred_at: "2020-01-01" })

    await runAndFail("createTierWorkflow", { name: "Gold", tier_rules: rules(300) })
    await runAndFail("updateTierWorkflow", {
      id,
      name: "Tin",
      earn_multiplier: 5,
      tier_rules: rules(900),
    })
    await runAndFail("deleteTierWorkflow", { id })
    await runAndFail("updateTierSettingsWorkflow", { window: "calendar_year" })
    await shop.sweep()

    expect((await list()).tiers).toMatchObject([
      { name: "Silver", earn_multiplier: 2, tier_rules: rules(100) },
    ])
    await expectTier(shopper, "Silver")
    expect((await membership(shopper)).history).toHaveLength(1)
  })

  it("a given tier and an assignment are undone", async () => {
    const { id: tier_id } = await addTier("Silver", 100)
    const shopper = await shop.shopper()
    const purchase = await shop.recordPurchase(shopper, 50)

    await runAndFail("setCustomerTierWorkflow", { customer_id: shopper.id, grant: { tier_id } })
    await expectTier(shopper, null)

    await shop.sql("update loyalty_purchase set spend = 150 where id = ?", purchase.id)
    await runAndFail("assignTiersWorkflow", { customer_ids: [shopper.id] })
    await expectTier(shopper, null)
    const { history, grant } = await membership(shopper)
    expect(history.map((line) => line.reason)).toEqual(["undone", "spend", "undone", "staff"])
    expect(grant).toBeNull()
  })
})
