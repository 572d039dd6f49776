import { serveSampleShop } from "../../demo/sample-shop"
import { shop, useDashboard } from "./support"

const SETTINGS = "/admin/loyalty/notification-settings"

const dashboard = useDashboard()
const { admin } = shop

const settings = async () => (await admin.get(SETTINGS)).notification_settings
const toast = (text: string) => dashboard.sees(dashboard.page.locator("[data-sonner-toast]"), text)

let before

beforeAll(async () => (before = await settings()))
afterAll(() => admin.post(SETTINGS, before))

async function earn(email: string, fields = {}) {
  const { customer } = await admin.post("/admin/customers", { email, ...fields })
  const order = { currency_code: "usd", products: [{ sku: "A", amount: 1, value: 30 }], value: 30 }
  await admin.post("/admin/loyalty/purchases", {
    customer_id: customer.id,
    external_id: email,
    order,
  })
  return customer
}

it("turns emails on, rewrites one in German, and sends a test", async () => {
  const { page, dialog } = dashboard
  await dashboard.go("/emails")
  await dashboard.choose(dashboard.section("Emails"), "Edit")
  await dialog.getByRole("switch").click()
  await dialog.getByLabel("Storefront address").fill("https://shop.example.com")
  await dashboard.screenshot("email-sending")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Emails"), "StatusOn", "demo-inbox")
  await dashboard.screenshot("emails")

  await page.getByRole("link", { name: "Points earned" }).click()
  const preview = page.frameLocator("iframe").locator("body")
  await dashboard.sees(preview, "You earned 120 points")
  await dashboard.select("Language", "German")
  await dashboard.sees(preview, "Sie haben 120 Punkte gesammelt")
  await dashboard.sees(dialog, "translated by a language model")
  await dashboard.screenshot("email-editor")

  await dialog.getByLabel("Subject").fill("Danke, {{ vorname }}")
  await dashboard.sees(dialog.getByRole("alert"), 'no placeholder "vorname"')
  await dashboard.select("Language", "English")
  await dashboard.press("Save", dialog)
  await dashboard.sees(dialog.getByRole("alert"), "German: There is no placeholder")
  await dashboard.screenshot("email-refused")

  await dialog.getByLabel("Subject").fill("Danke, {{ first_name }}")
  await dashboard.sees(preview, "Danke, Alex")
  dashboard.expectRefused(400)
  await dialog.getByLabel("Another, such as").fill("it")
  await dashboard.press("Add", dialog)
  await dialog.getByLabel("Subject").fill("Grazie")
  await dashboard.press("Send me a test", dialog)
  await toast("A test was sent to")
  await dialog.getByLabel("Subject").press("Control+Enter")
  await dialog.waitFor({ state: "detached" })

  const { subject, body } = (await settings()).kinds.points_earned
  expect([subject, Object.keys(body)]).toEqual([
    { de: "Danke, {{ first_name }}", it: "Grazie" },
    ["it"],
  ])
})

it("shows a customer's email in the demo's inbox, whose link turns it off", async () => {
  const jan = await earn("jan@emails.example.com", {
    first_name: "Jan",
    metadata: { locale: "de" },
  })
  const { page } = dashboard
  await page.goto(`${await serveSampleShop(admin)}#inbox`)
  await page.getByText("Danke, Jan").click()
  await dashboard.screenshot("demo-inbox")

  const link = page
    .frameLocator('iframe[title="Danke, Jan"]')
    .getByRole("link", { name: "abbestellen" })
  await page.goto(await link.getAttribute("href"))
  await dashboard.screenshot("unsubscribe")
  await page.getByRole("button", { name: "Abbestellen" }).click()
  await page.getByRole("button", { name: "Wieder erhalten" }).waitFor()

  const { profile } = await admin.get(`/admin/loyalty/accounts/${jan.id}/profile`)
  expect(profile.notifications).toMatchObject({ points_earned: false, tier_reached: true })
})

it("says that a channel has no provider, and lists what failed", async () => {
  await dashboard.open("/loyalty/emails")
  await dashboard.choose(dashboard.section("Emails"), "Edit")
  await dashboard.dialog.getByLabel("Channels").fill("sms")
  await dashboard.dialog.getByLabel("Points earned").fill("d-123")
  await dashboard.save()
  expect((await settings()).kinds.points_earned.template).toBe("d-123")
  await earn("ann@emails.example.com", { phone: "+15550100" })
  while ((await admin.get(`${SETTINGS}/status`)).status.failure_count === 0) {
    await dashboard.page.waitForTimeout(100)
  }

  await dashboard.go("/settings")
  await dashboard.sees(dashboard.section("Notifications"), "Cannot send", "no provider for sms")
  await dashboard.go("/emails")
  await dashboard.sees(dashboard.section("Failures"), "ann@emails.example.com", "Could not find")
  expect(await dashboard.main.getByText("On", { exact: true }).count()).toBe(0)
})
