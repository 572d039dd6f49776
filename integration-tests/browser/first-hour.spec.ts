import { readFileSync, rmSync } from "node:fs"
import path from "node:path"
import { ROOT } from "../../demo/root"
import { startTemporaryStore } from "../../demo/temporary-store"
import { Dashboard } from "./support/dashboard"

// An empty store of its own, which is set up through the dashboard alone. Its currency is the euro.
const dashboard = new Dashboard()
let store
let uploaded

const summary = () => dashboard.dialog.getByRole("status")

beforeAll(async () => {
  store = await startTemporaryStore({ dashboard: true, env: { LOG_LEVEL: "warn" } })
  await dashboard.start(store.server.url, "en-US")
})

afterEach(async () => {
  await dashboard.screenshot(`end of ${expect.getState().currentTestName}`.replace(/\W+/g, "-"))
  expect(dashboard.errors.splice(0)).toEqual([])
})

afterAll(async () => {
  await dashboard.stop()
  await store?.stop()
  if (uploaded) rmSync(uploaded, { force: true })
})

it("follows the first steps, and sets 5 points for each euro", async () => {
  await dashboard.go("")
  await dashboard.section("Get started").getByRole("link", { name: "Settings" }).click()
  await dashboard.main.getByLabel("Points earned for each €1.00").fill("5")
  await dashboard.sees(dashboard.main, "Spend €100.00, earn 500 points, worth €5.00 (5% back)")
  await dashboard.press("Save")
  await dashboard.sees(dashboard.main, "Orders keep the rules")
})

it("adds a tier with 10% off", async () => {
  await dashboard.go("/tiers")
  await dashboard.go("/tiers/create")
  await dashboard.dialog.getByLabel("Name").fill("Gold")
  await dashboard.dialog.getByLabel("Threshold in EUR").fill("500")
  await dashboard.dialog.getByLabel("Discount on every order").fill("10")
  await dashboard.screenshot("tier-discount")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Gold"), "10% off")
})

it("adds money off from its recipe, with a picture", async () => {
  const form = dashboard.dialog
  const picture = path.join(ROOT, "docs/images/toggle.png")
  await dashboard.startRecipe("rewards", "Money off")
  expect(await form.getByLabel("Amount in EUR").inputValue()).toBe("5")
  await form.getByLabel("Amount in EUR").fill("7,50")
  await dashboard.screenshot("reward-details")
  await dashboard.step("Review")
  await dashboard.sees(
    summary(),
    "For 500 points, customers get this: €7.50 off the order. It runs from now on",
    "Customers spend €100.00 to earn it, so it gives back €7.50 for each €100.00 spent."
  )

  await form.locator("input[type=file]").setInputFiles(picture)
  await form.locator("img").waitFor()
  const url = await form.locator("input[name=image_url]").inputValue()
  uploaded = path.join(ROOT, "static", path.basename(url))
  expect(readFileSync(uploaded).equals(readFileSync(picture))).toBe(true)
  await dashboard.screenshot("reward-review")
  await dashboard.save()

  await dashboard.main.locator(`img[src="${url}"]`).waitFor()
  await dashboard.sees(dashboard.page.locator("ol", { hasText: "Loyalty" }), "Money off")
})

it("duplicates that reward at another price, and adds free shipping", async () => {
  await dashboard.choose(dashboard.section("Money off"), "Duplicate")
  expect(await dashboard.dialog.getByLabel("Name").inputValue()).toBe("Copy of Money off")
  await dashboard.dialog.getByLabel("Name").fill("Big saving")
  await dashboard.dialog.getByLabel("Price in points").fill("900")
  await dashboard.step("Review")
  await dashboard.save()

  await dashboard.startRecipe("rewards", "Free shipping")
  await dashboard.step("Review")
  await dashboard.save()

  await dashboard.go("/rewards")
  await dashboard.sees(dashboard.row("Money off"), "€7.50 off the order", "500 points", "Live")
  await dashboard.sees(dashboard.row("Big saving"), "€7.50 off the order", "900 points")
  await dashboard.sees(dashboard.row("Free shipping"), "100% off shipping")
})

it("plans a double-points weekend, and is stopped at half a date", async () => {
  const form = dashboard.dialog
  await dashboard.startRecipe("offers", "Double-points weekend")
  await dashboard.screenshot("offer-details")
  await dashboard.step("When and who")
  await form.getByLabel("First day").fill("2090-12-23")
  await form.getByLabel("Last day").pressSequentially("1224")
  await dashboard.press("Continue", form)
  await dashboard.sees(form, "all four digits of its year")
  await dashboard.screenshot("offer-conditions")
  await form.getByLabel("Last day").fill("2090-12-24")
  await dashboard.step("Review")
  await dashboard.sees(
    summary(),
    "Customers get 2× points with every order. The order must be placed on a Saturday or Sunday.",
    "It runs from Dec 23, 2090, up to and including Dec 24, 2090 (UTC).",
    "gets back €10.00 for each €100.00 spent, instead of €5.00."
  )
  await dashboard.screenshot("offer-review")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Availability"), "Scheduled")
})

it.each([
  ["Welcome bonus", "200 points when they create an account.", "€7.00"],
  ["Birthday gift", "500 points on their birthday.", "€10.00"],
  ["Refer a friend", "a first order. The friend gets 250 points.", "€12.50"],
  ["Stamp card", "500 points for every 10 orders.", "€5.50"],
])("adds the recipe %s as it comes", async (recipe, does, back) => {
  await dashboard.startRecipe("offers", recipe)
  await dashboard.step("Review")
  await dashboard.sees(summary(), does, `gets back ${back} for each €100.00`)
  await dashboard.save()
  await dashboard.section(recipe).waitFor()
})

it("pauses an offer, and resumes it", async () => {
  await dashboard.go("/offers")
  for (const [action, status] of [
    ["Pause", "Paused"],
    ["Resume", "Live"],
  ]) {
    await dashboard.choose(dashboard.row("Birthday gift"), action)
    await dashboard.press(action, dashboard.dialog)
    await dashboard.sees(dashboard.row("Birthday gift"), status)
  }
})
