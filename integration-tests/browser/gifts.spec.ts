import { shop, useDashboard } from "./support"
import { useDatabase } from "./support/database"

const ACCOUNTS = "/admin/loyalty/accounts"

const { admin } = shop
const dashboard = useDashboard()
const database = useDatabase()

it("filters the members, gives a group and a selection points, and undoes a gift", async () => {
  const { page } = dashboard
  const { customer_group } = await admin.post("/admin/customer-groups", { name: "Book club" })
  const ids = []
  for (const [name, points] of Object.entries({ reader: 900, lender: 40, browser: 5 })) {
    const { customer } = await admin.post("/admin/customers", { email: `${name}@club.example` })
    await admin.post(`${ACCOUNTS}/${customer.id}/adjustments`, { points, reason: "Start" })
    ids.push(customer.id)
  }
  // The third stays a guest.
  await database.query("update customer set has_account = true where id = any($1)", [
    ids.slice(0, 2),
  ])
  await admin.post(`/admin/customer-groups/${customer_group.id}/customers`, { add: ids })
  const order = { currency_code: "usd", products: [{ sku: "BOOK", amount: 1, value: 0.1 }] }
  await admin.post("/admin/loyalty/purchases", { external_id: "club", customer_id: ids[0], order })
  const balances = () =>
    Promise.all(ids.map(async (id) => (await admin.get(`${ACCOUNTS}/${id}`)).account.points))
  const before = await balances()
  const filterBy = async (name: string, choose: () => Promise<void>, count: number) => {
    await dashboard.choose(dashboard.main, name)
    await page.locator("[role=menu]").waitFor({ state: "detached" })
    await choose()
    await page.getByText(`of ${count} results`).waitFor()
    await dashboard.screenshot(`members-by-${name.replace(" ", "-").toLowerCase()}`)
    await page.keyboard.press("Escape")
    await dashboard.dialog.waitFor({ state: "detached" })
  }

  await dashboard.go("/members")
  await dashboard.row("@example.com").first().waitFor()
  await filterBy("Customer group", () => dashboard.dialog.getByText("Book club").click(), 3)
  await filterBy("Balance from", () => dashboard.dialog.getByRole("spinbutton").fill("10"), 2)
  await filterBy("Last activity", () => dashboard.dialog.getByText("Not in the last 90").click(), 1)
  await page.reload()
  await dashboard.sees(dashboard.main, "of 1 results", "lender@", "Not in the last 90 days")
  await dashboard.screenshot("members-filtered")

  await dashboard.row("lender@").getByRole("checkbox").click()
  await dashboard.screenshot("members-selected")
  await page.keyboard.press("p")
  await dashboard.dialog.getByLabel("Points for each").fill("7")
  await dashboard.dialog.getByLabel("Reason").fill("Happy to have you")
  await dashboard.sees(dashboard.dialog, "1 customer gets 7 points, worth $0.07.")
  await dashboard.press("Give points", dashboard.dialog)
  await dashboard.sees(dashboard.main, "Points for 1 customer", "Done")

  await page.goBack()
  await dashboard.press("Give points")
  await dashboard.dialog.getByLabel("Points for each").fill("6000")
  await dashboard.dialog.getByLabel("Reason").fill("Anniversary")
  await dashboard.dialog.getByLabel("Note to the customer").fill("Ten years of the club!")
  await dashboard.sees(
    dashboard.dialog,
    "2 customers get 6,000 points each. That is 12,000 points, worth $120.00.",
    "1 more is a guest or not a member"
  )
  await dashboard.screenshot("gift-form")
  await dashboard.press("Give points", dashboard.dialog)
  await dashboard.press("Give points", page.getByRole("alertdialog"))
  const gift = dashboard.section("Points for the group Book club")
  await dashboard.sees(gift, "Done", "+12,000", "Ten years of the club!")
  await dashboard.screenshot("gift")
  expect(await balances()).toEqual([before[0] + 6_000, before[1] + 6_007, before[2]])

  await dashboard.choose(gift, "Undo")
  await dashboard.press("Undo", page.getByRole("alertdialog"))
  await dashboard.sees(gift, "Undone", "-12,000")
  expect(await balances()).toEqual([before[0], before[1] + 7, before[2]])
  await dashboard.go("/import")
  await dashboard.sees(dashboard.row("Points for the group Book club"), "Undone")
  await dashboard.screenshot("gifts-listed")

  await dashboard.go("/tiers")
  await dashboard.row("Gold").click()
  await dashboard.press("Give points")
  await dashboard.sees(dashboard.dialog, "This reaches")
  await dashboard.screenshot("gift-for-tier")
  await database.query("update customer set deleted_at = now() where id = any($1)", [ids])
})
