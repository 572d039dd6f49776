import { shop, useDashboard } from "./support"

// English, in a region that writes 2,50.
const dashboard = useDashboard("en-DE")
const { admin } = shop
const LOYALTY = "/admin/loyalty"

/** Saves a listing's form untouched, which must change nothing, and then deletes it. */
async function roundTrip(kind: "reward" | "offer", name: string, fields: object) {
  const path = `${LOYALTY}/${kind}s`
  const translations = { de: { name: "Tee" } }
  const created = (await admin.post(path, { name, translations, ...fields }))[kind]

  await dashboard.open(`/loyalty/${kind}s/${created.id}/edit`)
  await dashboard.dialog.getByLabel("Name").first().waitFor()
  await dashboard.screenshot(`${kind} ${name}`.replace(/\W+/g, "-"))
  await dashboard.save()
  const saved = (await admin.get(`${path}/${created.id}`))[kind]
  expect(saved).toMatchObject({ ...created, updated_at: expect.any(String) })
  expect(saved.updated_at).not.toBe(created.updated_at)

  await dashboard.choose(dashboard.section(name), "Delete")
  await dashboard.dialog.getByRole("button", { name: "Delete" }).click()
  await dashboard.page.waitForURL(`**/loyalty/${kind}s`)
  await expect(admin.get(`${path}/${created.id}`)).rejects.toMatchObject({ status: 404 })
}

const variantIds = async () =>
  (await admin.get("/admin/product-variants")).variants.map(({ id }) => id)

it.each([
  [
    "A percentage",
    async () => ({ type: "discount", level: "shipping", percentage: 50, max_amounts: { usd: 3 } }),
  ],
  [
    "A replacement",
    async () => {
      const [variant_id, other] = await variantIds()
      return { type: "product", mode: "replace", variant_id, replaces_variant_ids: [other] }
    },
  ],
  ["A gift card", async () => ({ type: "gift_card", amounts: { usd: 25 } })],
])("keeps a reward whole through its form: %s", async (name, benefit) => {
  await roundTrip("reward", name, { point_cost: 500, benefit: await benefit() })
})

it.each([
  ["Spending", async () => ({ type: "spend", thresholds: { usd: 9_000 } })],
  ["Friends", async () => ({ type: "referral", friend_award: { points: 20 } })],
  [
    "Moving up",
    async () => ({ type: "tier_reached", tier_id: (await admin.get("/admin/tiers")).tiers[0].id }),
  ],
  ["Reviews", async () => ({ type: "action", key: "review" })],
])("keeps an offer whole through its form: %s", async (name, trigger) => {
  await roundTrip("offer", name, {
    discontinued: true,
    trigger: await trigger(),
    award: { points: 50 },
  })
})

it("takes an amount with the region's decimal mark, and hides no field that is wrong", async () => {
  await dashboard.startRecipe("rewards", "From scratch")
  const form = dashboard.dialog
  await form.getByLabel("Name").fill("Comma")
  await form.getByLabel("Amount in USD").pressSequentially("1234,50")
  await dashboard.step("When and who")
  await form.getByLabel("Customers must activate").click()
  await form.getByLabel("Most customers who").fill("-1")
  await form.getByLabel("Customers must activate").click()
  await dashboard.press("Continue", form)
  await dashboard.sees(form, "Enter a whole number from 0 to 1,000,000,000.")
  await form.getByLabel("Most customers who").clear()
  await dashboard.step("Review")
  await dashboard.save()

  const [reward] = (await admin.get(`${LOYALTY}/rewards?q=Comma`)).rewards
  await admin.request("DELETE", `${LOYALTY}/rewards/${reward.id}`)
  expect(reward.benefit.amounts).toEqual({ usd: 1234.5 })
})

it("asks for a free product's product, and counts its price as what it gives back", async () => {
  await dashboard.startRecipe("rewards", "Free product")
  await dashboard.dialog.getByRole("tab", { name: "Review" }).click()
  await dashboard.sees(dashboard.dialog, "Fill this in.")
  await dashboard.pick("Product", "1 kg")
  await dashboard.step("Review")

  const summary = dashboard.dialog.getByRole("status")
  await dashboard.sees(summary, "A free product (House blend)")
  expect(await summary.innerText()).toMatch(/worth \S*38[.,]00.* gives back \S*7[.,]60/)
})
