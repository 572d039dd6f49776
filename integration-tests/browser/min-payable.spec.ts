import { shop, useDashboard } from "./support"
import { useDatabase } from "./support/database"

const PROGRAM = "/admin/loyalty/program"

const { admin } = shop
const dashboard = useDashboard()
const database = useDatabase()

/** The demo has no Stripe account, so its provider is only listed, as Medusa would list it. */
async function payInDollarsWithStripe() {
  const { regions } = await admin.get("/admin/regions?currency_code=usd")
  await database.query("insert into payment_provider (id) values ('pp_stripe_stripe')")
  await database.query(
    `insert into region_payment_provider (id, region_id, payment_provider_id)
    values ('regpp_stripe', $1, 'pp_stripe_stripe')`,
    [regions[0].id]
  )
}

afterAll(() => admin.post(PROGRAM, { min_payable: {} }))

afterEach(() =>
  database.query(`delete from region_payment_provider where id = 'regpp_stripe';
    delete from payment_provider where id = 'pp_stripe_stripe'`)
)

it("suggests leaving 0.50 to pay once a region uses Stripe, and saves it", async () => {
  const spending = dashboard.section("Spending")
  await dashboard.go("/settings")
  await dashboard.sees(spending, "Smallest amount left to pay")
  expect(await spending.getByText("Stripe").count()).toBe(0)

  await payInDollarsWithStripe()
  await dashboard.open("/loyalty/settings")
  await dashboard.sees(spending, "Stripe, which refuses payments below $0.50")
  await spending.evaluate((it) => it.scrollIntoView({ block: "center" }))
  await dashboard.screenshot("stripe")
  await dashboard.press("Use $0.50")
  await dashboard.press("Save")
  await dashboard.sees(dashboard.main, "Orders keep the rules")

  expect((await admin.get(PROGRAM)).program.min_payable).toEqual({ usd: 0.5 })
  expect(await spending.getByText("Stripe").count()).toBe(0)
})
