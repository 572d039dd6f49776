import { serveSampleShop } from "../../demo/sample-shop"
import { Shopper } from "../../demo/shopper"
import { workbook } from "../../src/operations/imports/__tests__/workbooks"
import { shop, useDashboard } from "./support"
import { useDatabase } from "./support/database"
import { ShopTab } from "./support/shop-tab"

const dashboard = useDashboard()
const database = useDatabase()
const { admin } = shop
const person = { email: "moving-in@example.com" }

let shopper

const fileInput = () => dashboard.main.locator("input[type=file]")
const choose = (text, name = "old.csv") =>
  fileInput().setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) })

beforeAll(async () => {
  shopper = await Shopper.enter(shop, person)
})

afterAll(() => admin.request("DELETE", `/admin/customers/${shopper.id}`))

it("lists the first steps while there is no member", async () => {
  const { page } = dashboard
  // The shared store has members, so the server is asked for those of a name that nobody has.
  await page.route("**/loyalty/accounts?limit=1", (route) =>
    route.continue({ url: `${route.request().url()}&q=nobody` })
  )
  await dashboard.go("")
  const steps = dashboard.section("Get started")
  await dashboard.sees(steps, "Check what a point is worth", "Show it in your storefront")
  await dashboard.screenshot("first-steps")
  await steps.getByRole("link", { name: "Import" }).click()
  await dashboard.section("Import balances").waitFor()

  await page.unroute("**/loyalty/accounts?limit=1")
  await dashboard.go("")
  await dashboard.section("Health").waitFor()
  await steps.waitFor({ state: "detached" })
})

it("imports a file after a dry run, and undoes it", async () => {
  await dashboard.go("/import")
  await choose("name,colour\na,b\n")
  await dashboard.sees(dashboard.main.getByRole("alert"), "points")
  dashboard.expectRefused(400)

  // Opening the file dialog forgets the file, so that its corrected copy counts as a change.
  await Promise.all([dashboard.page.waitForEvent("filechooser"), fileInput().click()])
  expect(await fileInput().inputValue()).toBe("")
  await choose(`Email;Balance\n${person.email};1200\nnobody@example.com;5\n`)
  await dashboard.sees(dashboard.main, "Will wait1", "Total points+1,205", "Import 2 rows")
  await dashboard.main.getByRole("switch", { name: "Keep points for people" }).click()
  await dashboard.sees(dashboard.row("No customer"), "3", "nobody@example.com")
  await dashboard.screenshot("dry-run")
  expect(await shopper.balance()).toBe(0)
  await dashboard.press("Import 1 row")
  await dashboard.sees(dashboard.section("old.csv"), "Done", "+1,200")
  expect(await shopper.balance()).toBe(1200)

  await dashboard.choose(dashboard.section("old.csv"), "Undo import")
  await dashboard.press("Undo import", dashboard.dialog)
  await dashboard.sees(dashboard.section("old.csv"), "Undone", "Taken back-1,200")
  expect(await shopper.balance()).toBe(0)
})

it("imports people who are not yet customers, and one of them registers and spends the points", async () => {
  const email = "ada@old-program.example"
  const rows = [
    ["Name", "Email", "Points Balance", "Points Earned", "VIP Tier", "Birthday"],
    ["Ada Byron", email, 3_000, 4_500, "Gold", "12/10"],
    ["Ben Okri", "ben@old-program.example", 250, 250, "", "03/15"],
  ]
  await dashboard.go("/import")
  await choose(workbook({ Members: rows }), "members.xlsx")
  await dashboard.sees(dashboard.row("Ada Byron"), email, "3000")
  await dashboard.sees(dashboard.main, "Will wait2", "Total points+3,250")
  await dashboard.screenshot("workbook")
  await dashboard.press("Import 2 rows")
  await dashboard.sees(dashboard.section("members.xlsx"), "Done", "Waiting2")

  const tab = new ShopTab()
  await tab.start(await serveSampleShop(admin))
  try {
    await tab.registerAndVerify(email)
    await tab.sees(tab.page.getByRole("main"), "Gold", "December 10")
    await tab.go("Shop")
    await tab.button("Add to cart: Pour-over kettle").click()
    await tab.go("Go to the cart")
    await tab.page.getByRole("switch").click()
    await tab.sees(tab.toggle, "points used")
    await tab.page.getByRole("button", { name: /^Pay \$/ }).click()
    await tab.page.getByRole("heading", { name: /Thank you/ }).waitFor()
    expect(tab.errors).toEqual([])
  } finally {
    await tab.stop()
  }

  const [{ id }] = (await admin.get(`/admin/customers?email=${email}`)).customers
  const { entries } = await admin.get(`/admin/loyalty/accounts/${id}/entries?type=redeem`)
  expect(entries[0].points).toBeLessThanOrEqual(-3_000)
  await admin.request("DELETE", `/admin/customers/${id}`)
})

it("counts past orders", async () => {
  await dashboard.go("/import")
  await dashboard.press("Count orders")
  await dashboard.press("Count orders", dashboard.dialog)
  await dashboard.sees(dashboard.section("Count past orders"), "Done", "gave 0 points")
  expect((await admin.get("/admin/loyalty/backfills")).backfills).toMatchObject([
    { award_points: false, status: "done" },
  ])
})

it("asks which column is the balance and what its rows mean, and reads the file so", async () => {
  const { main } = dashboard
  const before = await shopper.balance()
  await dashboard.go("/import")
  const rows = ["X", "Y"].map((coupon) => `${person.email},50,12.6,${coupon}`)
  await choose(["Email,Bonus Points,Total Points,Coupon", ...rows].join("\n"), "coupons.csv")
  await dashboard.sees(main.getByRole("alert"), "could each be the points. Choose the right column")
  await dashboard.screenshot("which-column")

  await dashboard.select("Read Total Points as", "Points", main, { exact: true })
  await dashboard.sees(dashboard.row("not a whole number"), "12.6")
  await main.getByText("More options").click()
  await dashboard.select("Rounding", "Round up", main)
  await dashboard.screenshot("more-options")
  await main.getByText("More options").click()
  await dashboard.sees(main.getByRole("alert"), "Rows 2 and 3 are of the same customer")
  await dashboard.screenshot("which-rows")
  await dashboard.select("Several rows of one customer", "Take the first", main)
  await dashboard.press("Import 1 row")

  await dashboard.sees(dashboard.section("coupons.csv"), "Done", "+13")
  expect(await shopper.balance()).toBe(before + 13)
  dashboard.expectRefused(400)
})

it("shows how far an import is, and resumes one that has failed", async () => {
  const before = await shopper.balance()
  // The first batch of 250 rows is read, and the database refuses the last row of the second.
  await database.query(
    "alter table loyalty_entry add constraint broken check (points <> 4321) not valid"
  )
  try {
    const strangers = Array.from({ length: 499 }, (_, at) => `stranger-${at},1`)
    await dashboard.go("/import")
    await choose(["email,points", ...strangers, `${person.email},4321`].join("\n"), "long.csv")
    await dashboard.press("Import 1 row")
    await dashboard.sees(dashboard.section("long.csv"), "Running, 50%", "tried again")
    expect(await dashboard.main.getByRole("progressbar").getAttribute("aria-valuenow")).toBe("50")
    await dashboard.screenshot("import-running")

    for (let tries = 1; tries < 5; tries++) await admin.post("/admin/loyalty/sweep")
    await dashboard.sees(dashboard.section("long.csv"), "Failed", "stopped at 50%")
    await dashboard.screenshot("import-failed")
  } finally {
    await database.query("alter table loyalty_entry drop constraint broken")
  }

  await dashboard.press("Resume")
  await dashboard.sees(dashboard.section("long.csv"), "Done", "+4,321")
  expect(await shopper.balance()).toBe(before + 4321)
})

it("offers to move the tutorial's balances, until they are moved", async () => {
  const before = await shopper.balance()
  await database.query(`create table loyalty_point as
    select '1' as id, '${shopper.id}' as customer_id, 45 as points, null::date as deleted_at`)
  await dashboard.go("")
  const card = dashboard.section("Balances from Medusa's tutorial")
  await dashboard.sees(card, "1 customer has 45 points", "They become 4,500 points, worth $45.00.")
  await dashboard.screenshot("tutorial")
  await card.getByLabel("New points for each old point").fill("2")
  await dashboard.sees(card, "They become 90 points, worth $0.90.")
  await dashboard.press("Move the balances")
  await dashboard.sees(card, "Done", "+90")
  expect(await shopper.balance()).toBe(before + 90)

  await dashboard.go("")
  await dashboard.section("Health").waitFor()
  await card.waitFor({ state: "detached" })
})
