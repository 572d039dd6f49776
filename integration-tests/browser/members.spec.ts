import { shop, useDashboard } from "./support"
import { useDatabase } from "./support/database"

const PROGRAM = "/admin/loyalty/program"

const { admin } = shop
const dashboard = useDashboard()
const database = useDatabase()

afterAll(() => admin.post(PROGRAM, { excluded_customer_group_ids: [], earning_enabled: true }))

it("excludes a group, and says on a customer's page why they are not a member", async () => {
  const { page } = dashboard
  const { customer_group } = await admin.post("/admin/customer-groups", { name: "Trade buyers" })
  const { customer } = await admin.post("/admin/customers", { email: "trade@example.com" })
  const change = (fields: string) =>
    database.query(`update customer set ${fields} where id = $1`, [customer.id])
  await change("has_account = true")
  await admin.post(`/admin/customer-groups/${customer_group.id}/customers`, { add: [customer.id] })

  await dashboard.go("/settings")
  const section = dashboard.section("Who takes part")
  await section.getByRole("combobox", { name: "Excluded customer groups" }).fill("Trade")
  await page.getByRole("option", { name: "Trade buyers" }).click()
  await section.getByRole("switch").click()
  await dashboard.press("Save")
  await dashboard.sees(dashboard.main, "Orders keep the rules")
  await dashboard.screenshot("who-takes-part")
  expect((await admin.get(PROGRAM)).program).toMatchObject({
    excluded_customer_group_ids: [customer_group.id],
    earning_enabled: false,
  })

  await dashboard.open(`/customers/${customer.id}`)
  const profile = dashboard.section("Loyalty profile")
  await dashboard.sees(profile, "Not a member", "Trade buyers")
  await dashboard.choose(profile, "Change membership")
  await dashboard.dialog.getByRole("switch", { name: "Excluded by staff" }).click()
  await dashboard.screenshot("membership-form")
  await dashboard.save()
  await dashboard.sees(profile, "Excluded by staff")
  await profile.scrollIntoViewIfNeeded()
  await change("deleted_at = now()")
})

it("limits a reward for each week and each order", async () => {
  const body = { name: "Weekly tea", benefit: { type: "manual" } }
  const path = `/loyalty/rewards/${(await admin.post("/admin/loyalty/rewards", body)).reward.id}`
  await dashboard.open(`${path}/edit`)
  await dashboard.dialog.getByLabel("Limit for each order").fill("1")
  await dashboard.dialog.getByLabel("Limit for each customer").fill("2")
  await dashboard.select("That limit counts", "Each week")
  await dashboard.screenshot("limits")
  await dashboard.save()

  await dashboard.sees(dashboard.section("Availability"), "Each week, from Monday")
  const { reward } = await admin.get(`/admin${path}`)
  expect(reward.limits).toMatchObject({ per_customer: 2, period: "week", per_order: 1 })
  await admin.request("DELETE", `/admin${path}`)
})

it("saves a tier's orders and translation, and warns before tiers go by orders", async () => {
  const { tier } = await admin.post("/admin/tiers", { name: "Regular" })
  const form = dashboard.dialog
  await dashboard.open(`/loyalty/tiers/${tier.id}/edit`)
  await form.getByLabel("Number of orders").fill("900")
  await dashboard.press("Add a translation", form)
  await form.getByLabel("Language code").fill("de")
  await form.getByLabel("Name").last().fill("Stammgast")
  await form.getByLabel("Number of orders").scrollIntoViewIfNeeded()
  await dashboard.screenshot("tier-thresholds")
  await dashboard.save()
  await dashboard.sees(dashboard.main, "900 orders", "Stammgast (de)")
  await dashboard.screenshot("tier-by-orders")

  await dashboard.open("/loyalty/tiers/window")
  await dashboard.sees(form, "No threshold for spend: Regular")
  await dashboard.select("Tiers go by", "Number of orders")
  await dashboard.sees(form, "No threshold in orders: Silver, Gold, Platinum")
  await admin.request("DELETE", `/admin/tiers/${tier.id}`)
})
