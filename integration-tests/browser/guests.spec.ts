import { readFileSync } from "node:fs"
import { Api } from "../../demo/api"
import { shop, useDashboard } from "./support"

const dashboard = useDashboard()
const { admin } = shop

let kept

beforeAll(async () => {
  const email = "kept@guests.example.com"
  const { token } = await shop.store.post("/auth/customer/emailpass/register", {
    email,
    password: "secret-password",
  })
  const signedUp = new Api(shop.store.url, {
    ...shop.store.headers,
    authorization: `Bearer ${token}`,
  })
  kept = (await signedUp.post("/store/customers", { email })).customer
})

afterAll(() =>
  admin.post("/admin/loyalty/program", { guest_earning: false, claim_on: "verified_email" })
)

const balance = async () => (await admin.get(`/admin/loyalty/accounts/${kept.id}`)).account.points

it("gives points to an address, and hands them over after showing the result", async () => {
  const before = await balance()
  await dashboard.go("/waiting")
  await dashboard.press("Give points to an address")
  const form = dashboard.dialog
  await form.getByLabel("Email").fill("Wanda@guests.example.com")
  await form.getByLabel("Points", { exact: true }).fill("70")
  await form.getByLabel("Reason").fill("Met at the fair")
  await dashboard.save()
  const row = dashboard.row("wanda@guests.example.com")
  await dashboard.sees(row, "70")
  await dashboard.screenshot("waiting-points")

  await dashboard.choose(row, "Hand over")
  await dashboard.pick("Customer", kept.email)
  await dashboard.sees(form.getByRole("status"), `Balance after${before + 70}`)
  expect(await balance()).toBe(before)
  await dashboard.screenshot("hand-over")
  await dashboard.press("Hand over", form)

  await form.waitFor({ state: "detached" })
  await row.waitFor({ state: "detached" })
  expect(await balance()).toBe(before + 70)
})

it("merges a guest record on the customer's page, and downloads their data", async () => {
  const { customer: guest } = await admin.post("/admin/customers", {
    email: "old@guests.example.com",
  })
  await admin.post(`/admin/loyalty/accounts/${guest.id}/adjustments`, {
    points: 30,
    reason: "Late",
  })
  await dashboard.open(`/customers/${kept.id}`)
  const card = dashboard.section("Loyalty points")

  await dashboard.choose(card, "Merge another account")
  await dashboard.pick("Account to empty", guest.email)
  await dashboard.sees(dashboard.dialog.getByRole("status"), "+30")
  await dashboard.screenshot("merge")
  await dashboard.press("Merge", dashboard.dialog)
  await dashboard.dialog.waitFor({ state: "detached" })
  await dashboard.sees(card, "Moved by a claim or merge", "+30")

  const download = dashboard.page.waitForEvent("download")
  await dashboard.choose(card, "Download loyalty data")
  const { records } = JSON.parse(readFileSync(await (await download).path(), "utf8"))
  expect(records.accounts).toMatchObject([{ customer_id: kept.id, balance: await balance() }])
})

it("lets guests earn, and says what trusting registration risks", async () => {
  await dashboard.go("/settings")
  const card = dashboard.section("Guests")
  await card.getByRole("switch").click()
  await dashboard.select("Waiting points go to", "Only registers", card)
  await dashboard.sees(card, "Anyone who knows or guesses an address")
  await card.scrollIntoViewIfNeeded()
  await dashboard.press("Save")
  await dashboard.sees(dashboard.page.locator("[data-sonner-toast]"), "settings were saved")

  expect((await admin.get("/admin/loyalty/program")).program).toMatchObject({
    guest_earning: true,
    claim_on: "registration",
  })
})
