import { readFileSync } from "node:fs"
import { shop, useDashboard } from "./support"
import { useDatabase } from "./support/database"

const LOYALTY = "/admin/loyalty"

const { admin } = shop
const dashboard = useDashboard()
const database = useDatabase()
const customers = []
let offer

afterAll(async () => {
  if (offer) await admin.request("DELETE", `${LOYALTY}/offers/${offer.id}`)
  for (const { id } of customers) await admin.request("DELETE", `/admin/customers/${id}`)
})

it("gives an offer a holdout, and says when it can tell what the offer does", async () => {
  const created = { name: "=Tested", trigger: { type: "purchase" }, award: { points: 5 } }
  offer = (await admin.post(`${LOYALTY}/offers`, created)).offer
  await dashboard.open(`/loyalty/offers/${offer.id}`)
  const results = dashboard.section("Results")
  await dashboard.sees(results, "had no holdout")
  await dashboard.choose(dashboard.section("=Tested"), "Edit")
  await dashboard.dialog.getByLabel("Customers to hold out").fill("50")
  await dashboard.sees(dashboard.dialog, "50% of customers are held out")
  await dashboard.screenshot("holdout-form")
  await dashboard.save()
  await dashboard.sees(results, "It is too early to tell.", "Held out (50%)")
  await dashboard.screenshot("holdout-early")

  const path = `${LOYALTY}/insights?offer_id=${offer.id}`
  for (let n = 0; n < 20 || !(await admin.get(path)).insights.offers[0].lift; n++) {
    const { customer } = await admin.post("/admin/customers", { email: `tested${n}@example.com` })
    customers.push(customer)
    const { offers } = await admin.get(`${LOYALTY}/accounts/${customer.id}/offers?q=Tested`)
    await admin.post(`${LOYALTY}/purchases`, {
      external_id: `tested-${n}`,
      customer_id: customer.id,
      order: { currency_code: "usd", value: offers[0].eligible ? 40 : 1 },
    })
  }
  await dashboard.select("Period", "This month", results)

  await dashboard.sees(results, "With 95% confidence, it is between")
})

it("leads the overview with the groups, for dates that are typed, and exports them", async () => {
  await dashboard.go("")
  const card = dashboard.section("Loyalty")
  await dashboard.sees(card, "Redemption rate", "Other members", "shows no cause", "Liability")
  await dashboard.screenshot("overview")
  const [download] = await Promise.all([
    dashboard.page.waitForEvent("download"),
    dashboard.press("Export CSV"),
  ])
  expect(readFileSync(await download.path(), "utf8")).toContain(`offer,${offer.id},'=Tested,`)

  await dashboard.select("Period", "Choose dates", card)
  await card.getByLabel("Up to and including").fill("2001-01-31")
  await dashboard.sees(card, "The last day is before the first.")
  await card.getByLabel("From", { exact: true }).fill("2001-01-01")
  await dashboard.sees(card, "There are no orders in this period", "Liability")
})

it("shows one currency at a time", async () => {
  const { rates } = (await admin.get(`${LOYALTY}/program`)).program
  const euros = { currency_code: "eur", earn_rate: 1, point_value: 0.02 }
  await admin.post(`${LOYALTY}/program`, { rates: [...rates, euros] })
  try {
    await dashboard.open("/loyalty")
    const card = dashboard.section("Loyalty")
    await dashboard.sees(card, "USD", "Redeemers")
    await dashboard.section("Activity").scrollIntoViewIfNeeded()
    await dashboard.screenshot("overview-charts")
    await dashboard.select("Currency", "EUR", card)
    await dashboard.sees(card, "There are no orders in this period", "Liability€")
  } finally {
    await admin.post(`${LOYALTY}/program`, { rates })
  }
})

it("shows what the daily audit found, until it finds nothing", async () => {
  const shift = (by) =>
    database.query("update loyalty_account set debt = debt + $1 where customer_id = $2", [
      by,
      customers[0].id,
    ])
  await shift(1)
  await database.query("delete from loyalty_cursor where name = 'audit'")
  await admin.post(`${LOYALTY}/sweep`, {}).finally(() => shift(-1))

  await dashboard.open("/loyalty")
  const card = dashboard.section("The books do not balance")
  await dashboard.sees(card, customers[0].id, "The balance needs lots of")
  await dashboard.screenshot("audit-problem")
  await dashboard.press("Check again")

  await card.waitFor({ state: "detached" })
})
