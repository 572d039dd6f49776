import path from "node:path"
import { ROOT } from "../../demo/root"
import { serveSampleShop } from "../../demo/sample-shop"
import { Shopper } from "../../demo/shopper"
import english from "../../src/admin/i18n/en.json"
import { shop, useDashboard } from "./support"
import { dashboardPaths } from "./support/routes"
import { ShopTab } from "./support/shop-tab"

const dashboard = useDashboard()
const { admin } = shop
const { SCREENSHOTS } = process.env

const FILE = "email,points\nnobody@example.com,many\n"
const FIVE_OFF = { type: "discount", level: "order", amounts: { usd: 5 } }
const RAW = new RegExp(
  String.raw`\b(?:${Object.keys(english).join("|")})\.[a-z]\w{3,}|\{\{\w.*`,
  "g"
)

const speak = (value) =>
  dashboard.page.context().addCookies([{ name: "lng", value, url: admin.url }])

async function first(route, query = "") {
  const answer = await admin.get(`/admin/${route}?limit=1${query}`)
  return answer[route.split("/").pop()][0]
}

const made = []

async function create(kind, fields) {
  const list = `/admin/loyalty/${kind}s`
  const { id } = (await admin.post(list, { name: "Herbstaktion", ...fields }))[kind]
  made.push(`${list}/${id}`)
  return id
}

afterAll(async () => {
  for (const path of made) await admin.request("DELETE", path)
})

/** The plugin's pages, and Medusa's pages that have its widgets. */
async function allPaths() {
  const dryRun = await fetch(`${admin.url}/admin/loyalty/imports?dry_run=true`, {
    method: "POST",
    headers: { ...admin.headers, "content-type": "text/csv" },
    body: FILE,
  })
  const order = await first("orders", "&order=created_at&fields=id,customer_id")
  const ids = {
    import: (await dryRun.json()).import.id,
    members: order.customer_id,
    offers: await create("offer", { trigger: { type: "purchase" }, award: { multiplier: 2 } }),
    rewards: await create("reward", { point_cost: 500, benefit: FIVE_OFF }),
    tiers: (await first("tiers")).id,
  }
  return [
    ...dashboardPaths(ids),
    `/customers/${order.customer_id}`,
    `/orders/${order.id}`,
    `/products/${(await first("products")).id}`,
  ]
}

/** Goes there without loading the dashboard again, and waits until no request is open. */
async function visit(route) {
  const { page } = dashboard
  const open = new Set()
  const [start, end] = [(it) => open.add(it), (it) => open.delete(it)]
  page.on("request", start).on("requestfinished", end).on("requestfailed", end)
  await page.evaluate((url) => {
    history.pushState({ idx: history.state.idx + 1 }, "", url)
    dispatchEvent(new PopStateEvent("popstate"))
  }, `/app${route}`)
  do {
    await page.waitForTimeout(150)
  } while (
    open.size > 0 ||
    (await dashboard.main.getByRole("status", { name: /^(Loading|Wird geladen)$/ }).count())
  )
  page.off("request", start).off("requestfinished", end).off("requestfailed", end)
}

it.each(SCREENSHOTS ? ["en", "de"] : ["de"])(
  "shows every page in %s, with no error and no raw key",
  async (language) => {
    const { page } = dashboard
    await speak(language)
    await dashboard.open("/loyalty")
    await dashboard.sees(
      dashboard.main,
      language === "de" ? "Punkte im Umlauf" : "Points outstanding"
    )
    if (SCREENSHOTS) await page.setViewportSize({ width: 1280, height: 1600 })

    for (const route of await allPaths()) {
      await visit(route)
      const name = `${language}${route.replace(/[a-z]+_\w+/, "id").replaceAll("/", "-")}.png`
      const file = path.join(ROOT, ".medusa/screenshots/pages", name)
      if (SCREENSHOTS) await page.screenshot({ path: file, animations: "disabled" })

      const raw = (await page.locator("body").innerText()).match(RAW)
      expect({ route, raw, errors: dashboard.errors }).toEqual({ route, raw: null, errors: [] })
    }
  },
  300_000
)

it("refuses a tier and a file's row in German", async () => {
  const { page, dialog } = dashboard
  const { name, tier_rules } = (await admin.get("/admin/tiers")).tiers.findLast(
    (it) => it.tier_rules.length
  )
  await speak("de")
  await dashboard.open("/loyalty/tiers/create")
  await dialog.locator('input[name="name"]').fill("Punkte-Profi")
  await dialog.locator('input[name$=".usd"]').fill(String(tier_rules[0].min_purchase_value))
  await dialog.locator("button[type=submit]").click()

  await dashboard.sees(dialog, `${name} hat bereits diese Schwelle`, "Geben Sie Punkte-Profi eine")
  dashboard.expectRefused(400)
  await dashboard.screenshot("german-refusal")

  page.once("dialog", (leaving) => leaving.accept())
  await dashboard.open("/loyalty/import")
  const buffer = Buffer.from(FILE)
  await page
    .getByLabel("Datei", { exact: true })
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer })

  await dashboard.sees(dashboard.main, "„many“ ist keine gültige Zahl für Punkte.")
})

it("shows a shopper the kit and a refusal in French", async () => {
  const email = `francaise-${Date.now()}@example.com`
  const tab = new ShopTab()
  made.push(`/admin/customers/${(await Shopper.enter(shop, { email })).id}`)
  try {
    await tab.start(await serveSampleShop(admin))
    await tab.signIn(email)
    await tab.page.getByLabel("Language of the loyalty parts").selectOption("Français")
    await tab.page.getByRole("link", { name: "Account" }).click()
    await tab.page.getByLabel("Code d’un ami").fill("NOBODY")
    await tab.button("Utiliser le code").click()

    await tab.sees(tab.section("Parrainer un ami"), "Ce code de parrainage n’existe pas.")
    tab.expectFailedRequest("status of 400")
    await tab.expectAccessible("french-account")
  } finally {
    await tab.stop()
  }
})
