import { ADMIN_EMAIL } from "../../demo/admin"
import { serveSampleShop } from "../../demo/sample-shop"
import { Shopper } from "../../demo/shopper"
import { shop, useDashboard } from "./support"
import { ShopTab } from "./support/shop-tab"

const { admin } = shop
const dashboard = useDashboard()
const tab = new ShopTab()
const LOYALTY = "/admin/loyalty"
const ME = "/store/customers/me"
const NOTE = "Sorry about the <b>parcel</b>"
const created: string[] = []

async function create(kind: string, body: object) {
  const { id } = (await admin.post(`${LOYALTY}/${kind}s`, body))[kind]
  created.push(`${LOYALTY}/${kind}s/${id}`)
  return id
}

async function customer(first_name: string) {
  const email = `${first_name.toLowerCase()}@example.com`
  const shopper = await Shopper.enter(shop, { email, first_name, last_name: "Customer" })
  created.push(`/admin/customers/${shopper.id}`)
  return shopper
}

async function buyMug(shopper: Shopper) {
  const { variants } = await admin.get("/admin/product-variants?q=MUG&fields=id")
  const cart = await shopper.fillCart([{ variant_id: variants[0].id, quantity: 1 }])
  await shopper.waitForPurchase((await shopper.checkOut(cart)).id)
}

// Before the call: a gift that will end, an order, a friend's first order, and a voucher bought.
beforeAll(async () => {
  const [caller, friend] = [await customer("Calling"), await customer("Referred")]
  await admin.post(`${LOYALTY}/accounts/${caller.id}/adjustments`, {
    points: 500,
    reason: "Prize draw",
    expires_at: "2099-06-01T00:00:00Z",
  })
  await buyMug(caller)
  await create("offer", { name: "Bring one", trigger: { type: "referral" }, award: { points: 70 } })
  const { profile } = await caller.api.get(`${ME}/loyalty-profile`)
  await friend.api.post(`${ME}/referral`, { code: profile.referral_code })
  await buyMug(friend)
  const id = await create("reward", {
    name: "Cupping",
    point_cost: 200,
    benefit: { type: "manual" },
  })
  await caller.api.post(`${ME}/redemptions`, { reward_id: id })
  await tab.start(await serveSampleShop(admin))
})

afterAll(async () => {
  await tab.stop()
  for (const path of created) await admin.request("DELETE", path)
})

it("tells a caller why they have their balance, and makes amends with a note that they see", async () => {
  const { page } = dashboard
  await dashboard.go("/members")
  await dashboard.main.getByRole("searchbox").fill("calling@")
  await dashboard.row("frequent@").waitFor({ state: "detached" })
  await dashboard.row("calling@").click()
  const [top, history] = [dashboard.section("Calling Customer"), dashboard.section("History")]
  await dashboard.sees(top, "No tier", "388", "$3.88")
  await dashboard.sees(history, "Order #", "Bring one", "Cupping", `${ADMIN_EMAIL} · Prize draw`)
  await dashboard.sees(dashboard.section("When points end"), "May 31, 2099300", "No end88")
  await dashboard.sees(dashboard.section("Referred friends"), "Referred CustomerHas ordered+70")
  await dashboard.screenshot("member")

  await dashboard.select("Show", "Spent", history)
  await history.getByText("Prize draw").waitFor({ state: "detached" })
  await dashboard.sees(history, "Cupping")
  await history.getByLabel("To", { exact: true }).fill("2001-01-01")
  await dashboard.sees(history, "No results")
  await history.getByLabel("To", { exact: true }).fill("")
  await dashboard.select("Show", "Everything", history)

  // A slip of two zeros is caught, and the form keeps what was typed.
  const [form, question] = [page.getByRole("dialog"), page.getByRole("alertdialog")]
  await dashboard.choose(top, "Adjust points")
  await form.getByLabel("Points", { exact: true }).fill("25000")
  await form.getByLabel("Reason").fill("Courier lost it")
  await form.getByLabel("Note to the customer").fill(NOTE)
  await dashboard.press("Save", form)
  await dashboard.sees(question, "Give 25,000 points, worth $250.00?", "to 25,388 points")
  await dashboard.screenshot("large-adjustment")
  await dashboard.press("Cancel", question)
  await question.waitFor({ state: "detached" })
  await form.getByLabel("Points", { exact: true }).fill("250")
  await dashboard.sees(form, "The balance goes from 388 points to 638 points, worth $6.38.")
  await dashboard.screenshot("adjustment")
  await dashboard.save()
  await dashboard.sees(top, "638", "$6.38")
  await dashboard.sees(history, "Courier lost it", NOTE)

  await tab.signIn("calling@example.com")
  await tab.go("Account")
  await tab.sees(tab.page.getByRole("row"), NOTE)
  expect(await tab.page.locator("body").innerText()).not.toContain("Courier")
  expect(tab.errors).toEqual([])
})

it("gives a large adjustment once staff have confirmed it", async () => {
  const top = dashboard.section("Referred Customer")
  await dashboard.main.getByRole("link", { name: "Referred Customer" }).click()
  await dashboard.sees(dashboard.section("Loyalty profile"), "Calling Customer")
  await dashboard.choose(top, "Adjust points")
  await dashboard.dialog.getByLabel("Points", { exact: true }).fill("10000")
  await dashboard.dialog.getByLabel("Reason").fill("Won the draw")
  await dashboard.press("Save", dashboard.dialog)
  await dashboard.press("Give points", dashboard.page.getByRole("alertdialog"))
  await dashboard.sees(top, "10,018")
})
