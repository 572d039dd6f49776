import { shop, useDashboard } from "./support"

const dashboard = useDashboard()
const { admin } = shop
const LOYALTY = "/admin/loyalty"
const FIVE_OFF = { type: "discount", level: "order", amounts: { usd: 5 } }

const made = []
let program

async function create(kind, fields) {
  const { id } = (await admin.post(`${LOYALTY}/${kind}s`, fields))[kind]
  const path = `${LOYALTY}/${kind}s/${id}`
  made.push(path)
  return { id, page: `/loyalty/${kind}s/${id}`, read: async () => (await admin.get(path))[kind] }
}

const field = (name) => dashboard.dialog.locator(`input[name="${name}"]`)
const submit = () => dashboard.dialog.locator("button[type=submit]").click()
const advertised = async (name) =>
  (await shop.store.get("/store/loyalty/program")).program[name].map((it) => it.name)

async function type(name, keys) {
  await field(name).focus()
  await dashboard.page.keyboard.type(keys)
}

beforeAll(async () => {
  program = (await admin.get(`${LOYALTY}/program`)).program
  // Far from the browser's own zone.
  await admin.post(`${LOYALTY}/program`, { time_zone: "Pacific/Auckland" })
})

afterAll(async () => {
  await admin.post(`${LOYALTY}/program`, program)
  for (const path of made) await admin.request("DELETE", path).catch(() => "Deleted by its test")
})

it("takes 26 to 27 December as both days whole, and refuses half a date", async () => {
  const trigger = { type: "purchase" }
  const offer = await create("offer", { name: "Boxing days", trigger, award: { multiplier: 2 } })
  await dashboard.open(`${offer.page}/edit`)
  await type("publish_at.day", "1226")
  await type("expire_at.day", "122790")
  await submit()
  await dashboard.dialog.getByText("all four digits of its year").nth(1).waitFor()
  await dashboard.screenshot("half-a-date")

  await field("publish_at.day").fill("2090-12-26")
  await field("expire_at.day").fill("2090-12-25")
  await dashboard.sees(dashboard.dialog, "It would end before it starts.")
  await field("expire_at.day").fill("2090-12-27")
  await dashboard.save()

  await dashboard.sees(dashboard.section("Availability"), "Dec 26, 2090", "Dec 27, 2090")
  expect(await offer.read()).toMatchObject({
    publish_at: "2090-12-25T11:00:00.000Z",
    expire_at: "2090-12-27T10:59:59.999Z",
  })
})

it("reads numbers by one rule in a German dashboard, and keeps untouched times", async () => {
  const times = { publish_at: "2090-01-02T03:04:05.678Z", expire_at: "2090-02-01T11:00:00.000Z" }
  const reward = await create("reward", { name: "Rabatt", benefit: FIVE_OFF, ...times })
  const speak = (value) =>
    dashboard.page.context().addCookies([{ name: "lng", value, url: admin.url }])
  await speak("de")
  await dashboard.open(`${reward.page}/edit`)
  await field("point_cost").fill("1.000")
  await field("amounts.usd").clear()
  await type("amounts.usd", "12.50")
  await field("min_order_values.usd").fill("1,000")
  await submit()
  await dashboard.dialog.locator("input[aria-invalid=true]").nth(1).waitFor()
  expect(await dashboard.page.getAttribute("html", "lang")).toBe("de")
  await dashboard.screenshot("unclear-number")

  await field("point_cost").fill("1000")
  await field("min_order_values.usd").fill("1.000,50")
  await submit()
  await dashboard.dialog.waitFor({ state: "detached" })
  await speak("en")

  expect(await reward.read()).toMatchObject({
    point_cost: 1_000,
    benefit: { amounts: { usd: 12.5 } },
    min_order_values: { usd: 1_000.5 },
    ...times,
  })
})

it("asks before a point goes from 0.01 to 1, and before edited settings are left", async () => {
  const { closing } = (await admin.get(`${LOYALTY}/report`)).report
  const dollars = (it) => it.toLocaleString("en-US", { style: "currency", currency: "USD" })
  const value = dashboard.main.getByLabel("Value of one point in USD")
  await dashboard.open("/loyalty/settings")
  await dashboard.main.getByLabel("Points earned for each $1.00").fill("2")
  await dashboard.sees(dashboard.main, "Points already earned stay as they are")
  await value.fill("1.000")
  await dashboard.press("Save")
  await dashboard.sees(dashboard.main, "1.000 can be read in two ways. Type 1000 or 1.")
  await value.fill("1")
  await dashboard.sees(dashboard.main, "The new value applies to existing points too.")

  await dashboard.press("Save")
  await dashboard.sees(dashboard.dialog, `from ${dollars(closing / 100)} to ${dollars(closing)}`)
  await dashboard.screenshot("point-value")
  await dashboard.press("Cancel", dashboard.dialog)
  await dashboard.dialog.waitFor({ state: "detached" })

  await dashboard.go("/rewards")
  await dashboard.press("Cancel", dashboard.dialog)
  await dashboard.dialog.waitFor({ state: "detached" })
  expect(await value.inputValue()).toBe("1")
  await dashboard.go("/rewards")
  await dashboard.press("Continue", dashboard.dialog)
  await dashboard.page.waitForURL("**/rewards")
  expect((await admin.get(`${LOYALTY}/program`)).program.rates).toEqual(program.rates)
})

it("warns before an offer's reward is deleted, and then shows the offer as broken", async () => {
  const reward = await create("reward", { name: "Fiver", benefit: FIVE_OFF })
  const award = { reward_id: reward.id }
  await create("offer", { name: "Review thanks", trigger: { type: "action", key: "r" }, award })
  expect(await advertised("offers")).toContain("Review thanks")

  await dashboard.open(reward.page)
  await dashboard.choose(dashboard.section("Fiver"), "Delete")
  await dashboard.sees(dashboard.dialog, "The offer Review thanks gives this reward.")
  await dashboard.press("Delete", dashboard.dialog)
  await dashboard.page.waitForURL("**/rewards")
  await dashboard.go("/offers")
  await dashboard.sees(dashboard.row("Review thanks"), "Broken")
  await dashboard.row("Review thanks").click()

  await dashboard.sees(dashboard.section("Review thanks"), "a reward that it gives was deleted")
  await dashboard.main.getByText(reward.id).waitFor({ state: "detached" })
  expect(await advertised("offers")).not.toContain("Review thanks")
})

it("says why a gift card is not offered in a store without that plugin", async () => {
  const benefit = { type: "gift_card", amounts: { usd: 25 } }
  const reward = await create("reward", { name: "Card of 25", point_cost: 2_500, benefit })
  await dashboard.open(reward.page)

  await dashboard.sees(dashboard.main, "Broken", "the store cannot issue one")
  expect(await advertised("rewards")).not.toContain("Card of 25")
})
