import { shop, useDashboard } from "./support"

const PROGRAM = "/admin/loyalty/program"
const TRICKY = "{{currency}} $t(general.save) $& <b>"

const dashboard = useDashboard()

afterAll(() => shop.admin.post(PROGRAM, { points_name: { one: "point", other: "points" } }))

it("calls points by the name that the merchant saves, which stays text", async () => {
  const section = dashboard.section("What points are called")
  await dashboard.go("/settings")
  await section.getByLabel("Singular").fill(TRICKY)
  await section.getByLabel("Plural").fill("Beans")
  await dashboard.press("Add a translation", section)
  await section.getByLabel("Singular").last().fill("Bohne")
  await section.getByLabel("Plural").last().fill("Bohnen")
  await section.locator("input[name$=locale]").fill("de")
  await dashboard.press("Save")

  await dashboard.sees(dashboard.main, "Customers earn and spend Beans", "earn 100 Beans")
  await dashboard.sees(dashboard.main, `Value of one ${TRICKY} in USD`)
  expect((await shop.admin.get(PROGRAM)).program.points_name).toEqual({
    one: TRICKY,
    other: "Beans",
    translations: { de: { one: "Bohne", other: "Bohnen" } },
  })
  await dashboard.screenshot("points-name")
  await dashboard.go("")
  await dashboard.sees(dashboard.main, "Beans outstanding")
})
