import { shop, useDashboard } from "./support"

const PROGRAM = "/admin/loyalty/program"

const { admin } = shop
const dashboard = useDashboard()

let product_rules

beforeAll(async () => {
  product_rules = (await admin.get(PROGRAM)).program.product_rules
  await admin.post(PROGRAM, { product_rules: [] })
})

afterAll(() => admin.post(PROGRAM, { product_rules }))

it("lets a merchant write and order rules, and shows on the product which one decides", async () => {
  const [product] = (await admin.get("/admin/products?limit=1")).products
  const rules = dashboard.section("Product rules")
  const add = async (name: string, multiplier: string) => {
    await dashboard.press("Add a rule", rules)
    await rules.getByLabel("Rule name").fill(name)
    await rules.getByLabel("Earning multiplier").fill(multiplier)
  }
  await dashboard.go("/settings")

  await add("Double at full price", "2")
  await dashboard.press("Save")
  await dashboard.sees(rules, "Pick something in a list above")
  await dashboard.select("Price", "Not on sale", rules)
  await add("<b>Nothing</b> on this", "0")
  await rules.getByRole("combobox", { name: "Products" }).fill(product.title)
  await dashboard.page.getByRole("option", { name: product.title }).first().click()
  await rules.getByLabel("Points and discount rewards can pay").click()
  await rules.getByText("Pick something in a list above").waitFor({ state: "detached" })
  await dashboard.screenshot("product-rule")
  await dashboard.press("Move up", rules.getByRole("group", { name: "Nothing" }))
  await dashboard.sees(rules, "1. <b>Nothing</b> on this", "1 product · Earns nothing")
  await dashboard.press("Save")
  await dashboard.sees(dashboard.main, "Orders keep the rules")
  await dashboard.screenshot("product-rules")

  expect((await admin.get(PROGRAM)).program.product_rules).toMatchObject([
    { match: { product_ids: [product.id] }, earn_multiplier: 0, redeemable: false },
    { name: "Double at full price", match: { on_sale: false }, earn_multiplier: 2 },
  ])
  await dashboard.open(`/products/${product.id}`)
  const widget = dashboard.section("Loyalty points")
  await dashboard.sees(
    widget,
    "0 points",
    "Points cannot pay for it",
    'Rule "<b>Nothing</b> on this"'
  )
  await widget.scrollIntoViewIfNeeded()
})
