import { readFileSync } from "node:fs"
import path from "node:path"
import { withClient } from "../../demo/sql-client"
import { expectRefusal, shop } from "../support"
import { freshDatabase, migrate } from "../support/database"
import { backfill, finished, pastOrder } from "../support/moving-in"
import { Shopper } from "../support/shopper"
import { addTier, expectTier, membership, rules } from "../support/tiers"

const ENV = {
  LOYALTY_TEST_CONFIG: path.join(__dirname, "modules.ts"),
  MEDUSA_FF_INDEX_ENGINE: "true",
  // The index is kept by workers. The sweep still runs only when a test asks for it.
  MEDUSA_WORKER_MODE: "shared",
  LOYALTY_SWEEP_SCHEDULE: `0 ${(new Date().getHours() + 12) % 24} * * *`,
}

const STAMPS = "created_at, updated_at, deleted_at"

function readTutorialRows(url: string) {
  return withClient(url, async (db) => {
    const rows = async (source) => (await db.query(`select ${source} order by id`)).rows
    return {
      tiers: await rows(`id, name, promo_id, ${STAMPS} from tier`),
      rules: await rows(
        `id, tier_id, currency_code, min_purchase_value::float, ${STAMPS} from tier_rule`
      ),
      links: await rows("* from tier_tier_customer_customer"),
    }
  })
}

const customer = (name: string) => {
  const id = `cus_${name}`
  return new Shopper(
    shop.visitor.signedInAs("customer", id),
    shop.catalog,
    id,
    `${name}@example.com`
  )
}

let before, after

beforeAll(async () => {
  const url = await freshDatabase()
  await withClient(url, (db) =>
    db.query(readFileSync(path.join(__dirname, "tutorial-store.sql"), "utf8"))
  )
  before = await readTutorialRows(url)
  await migrate(url, ENV)
  after = await readTutorialRows(url)
  await shop.open({ url, env: ENV })
}, 600_000)
beforeEach(() => shop.beginTest())
afterEach(() => shop.endTest())
afterAll(() => shop.close())

// These tests tell one story, in order.
describe("a store that built Medusa's tiers and loyalty tutorials", () => {
  it("loses no row", () => {
    expect(Object.values(before).map((rows) => rows.length)).toEqual([3, 5, 6])
    expect(after).toEqual(before)
  })

  it("keeps its tiers, and can edit them in spite of a tie", async () => {
    const { tiers } = await shop.admin.get("/admin/tiers")
    expect(tiers).toMatchObject([
      { id: "01SILVER", earn_multiplier: 1, tier_rules: rules({ eur: 90, usd: 100 }) },
      { id: "01GOLD", promotion: { code: "GOLD" }, tier_rules: rules({ eur: 90, usd: 300 }) },
    ])
    await shop.admin.post("/admin/tiers/01GOLD", {
      earn_multiplier: 2,
      tier_rules: tiers[1].tier_rules,
    })
  })

  it("gives its members their perks before any sweep, and a small order does not demote them", async () => {
    const gold = customer("gold")

    expect((await gold.buy([{ price: 10 }])).total).toBe(9)

    await gold.expectBalance(18)
    await expectTier(gold, "Gold")
    expect((await membership(gold)).source).toBe("inherited")
  })

  it("leaves each member one tier after a reassignment, and tells nobody of a change", async () => {
    await shop.sweep()

    await expectTier(customer("silver"), "Silver")
    await expectTier(customer("both"), "Gold")
    await expectTier(customer("former"), null)
    expect(shop.events.log.filter(({ name }) => name.startsWith("loyalty.tier_"))).toEqual([])
  })

  it("also keeps a member whom the store's own code links after the migration", async () => {
    const shopper = await shop.shopper()
    await shop.container
      .resolve("link")
      .create({ tier: { tier_id: "01GOLD" }, customer: { customer_id: shopper.id } })

    await shop.recordPurchase(shopper, 1)

    await expectTier(shopper, "Gold")
  })

  it("moves its balances in, at a rate that the merchant confirms", async () => {
    const path = "/admin/loyalty/tutorial-balances"
    await expectRefusal(
      shop.admin.post(path),
      "rate_not_confirmed",
      /rate of 100 keeps their value/
    )

    const moved = (await shop.admin.post(path, { rate: 100 })).import

    expect(await finished(moved)).toMatchObject({
      points: 17_200,
      problems: [{ message: 'No customer has the id "cus_removed".' }],
    })
    await customer("silver").expectBalance(12_000)
    await customer("gold").expectBalance(4_518)
    await customer("both").expectBalance(0)
    await customer("former").expectBalance(700)
  })

  it("goes by spend alone once its past orders have been counted", async () => {
    await pastOrder(customer("silver"), 120)
    await pastOrder(customer("both"), 400, { refunded: 250 })
    await pastOrder(customer("former"), 200)
    await pastOrder(customer("former"), 100)
    await pastOrder(customer("gold"), 500, { canceled: true })

    expect(await backfill({ award_points: false })).toMatchObject({ recorded: 5, points: 0 })

    await expectTier(customer("silver"), "Silver")
    await expectTier(customer("both"), "Silver")
    await expectTier(customer("former"), "Gold")
    await expectTier(customer("gold"), null)
    expect((await membership(customer("gold"))).history).toMatchObject([{ reason: "inherited" }])
    await customer("silver").expectBalance(12_000)
    await customer("former").expectBalance(700)
  })
})

describe("with the Index Module", () => {
  async function indexed(filters: object) {
    await shop.events.settle()
    const { data } = await shop.container
      .resolve("query")
      .index({ entity: "customer", fields: ["id"], filters })
    return data.map(({ id }) => id).sort()
  }

  it("filters customers by tier, as tiers and their members change", async () => {
    const { id } = await addTier("Platinum", 900)
    const [stays, leaves] = [await shop.shopper(), await shop.shopper()]
    await shop.recordPurchase(stays, 900)
    const purchase = await shop.recordPurchase(leaves, 900)
    expect(await indexed({ tier: { id } })).toEqual([stays.id, leaves.id].sort())

    await shop.refundPurchase(purchase, 1)
    await shop.admin.post(`/admin/tiers/${id}`, { name: "Diamond" })

    expect(await indexed({ tier: { name: "Diamond" } })).toEqual([stays.id])
    expect(await indexed({ tier: { id: "01GOLD" } })).toEqual([leaves.id, "cus_former"])
  })

  it("filters customers by points, as balances change", async () => {
    const [rich, poor] = [await shop.shopper({ points: 50_000 }), await shop.shopper({ points: 5 })]
    const wealthy = { loyalty_account: { balance: { $gte: 15_000 } } }
    expect(await indexed(wealthy)).toEqual([rich.id])

    await shop.adjust(rich, -45_000)
    await shop.adjust(poor, 20_000)

    expect(await indexed(wealthy)).toEqual([poor.id])
    const { customer } = await shop.admin.get(
      `/admin/customers/${poor.id}?fields=loyalty_account.*`
    )
    expect(customer.loyalty_account.balance).toBe(20_005)
  })
})
