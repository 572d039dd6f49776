import { existsSync, realpathSync } from "node:fs"
import path from "node:path"
import { name, peerDependencies } from "../../package.json"
import { itHasAnAccountPageIn, itSurvivesFailingCallsIn } from "./support/account-paths"
import { itChecksOutIn } from "./support/checkout-paths"
import { itLoadsEveryDashboardPage } from "./support/dashboard-pages"
import { StorefrontApp } from "./support/storefront-app"
import { KIT, packKit, packPlugin } from "./support/plugin-package"
import { itHasCleanBooks, itWorksIn } from "./support/scenarios"
import { MEDUSA, STOREFRONTS, Workspace } from "./support/workspace"

const workspace = new Workspace()
const { store } = workspace
let addedByKit: string[]

beforeAll(async () => {
  await workspace.create()
  await workspace.add("backend", await packPlugin())
  const before = workspace.installed()
  const kit = await packKit()
  for (const app of Object.keys(STOREFRONTS)) await workspace.add(app, kit)
  addedByKit = workspace.installed().filter((it) => !before.includes(it))
  await store.buildDashboard()
  await store.open()
})
afterAll(() => workspace.close())

/** The folder of the package that `user` gets for `wanted`, which pnpm puts beside it. */
function linkedTo(user: string, wanted: string) {
  const beside = realpathSync(store.packageDir(user)).slice(0, -user.length)
  return realpathSync(path.join(beside, wanted))
}

describe("a pnpm workspace in the shape of Medusa's starter", () => {
  it("has one Medusa 2.21, on React 18", () => {
    const frameworks = workspace.installed().filter((it) => it.startsWith("@medusajs/framework@"))
    expect(frameworks).toEqual([expect.stringContaining(`@${MEDUSA}(`)])
    expect(store.versionOf("@medusajs/framework")).toBe(MEDUSA)
    expect(store.versionOf("react")).toBe("18.3.1")
  })

  it("gives the plugin the dashboard's own copy of each package that both import", () => {
    const shared = Object.keys(peerDependencies).filter(
      (it) => !/^@medusajs\/(framework|medusa|admin-sdk)$/.test(it)
    )
    expect(shared.map((it) => linkedTo(name, it))).toEqual(
      shared.map((it) => linkedTo("@medusajs/dashboard", it))
    )
  })

  it("gets no other package with the kit than its QR library", () => {
    const names = addedByKit
      .filter((it) => !it.startsWith("lean-qr@"))
      .map((it) => it.split("@file:")[0])
    expect(names).toEqual(Object.keys(STOREFRONTS).map(() => KIT))
  })
})

describe("its backend", () => itWorksIn(store))

describe("with a tier, rewards and an offer", () => {
  beforeAll(async () => {
    const { admin } = store.shop
    const tier_rules = [{ currency_code: "usd", min_purchase_value: 80 }]
    await admin.post("/admin/tiers", { name: "Silver", tier_rules })
    for (const [name, discount] of [
      ["Five off", { level: "order", amounts: { usd: 5 } }],
      ["Free shipping", { level: "shipping", percentage: 100 }],
    ]) {
      const benefit = { type: "discount", ...discount }
      await admin.post("/admin/loyalty/rewards", { name, point_cost: 400, benefit })
    }
    await admin.post("/admin/loyalty/offers", {
      name: "Thanks for a review",
      trigger: { type: "action", key: "review" },
      award: { points: 50 },
    })
  })

  describe("its dashboard", () => itLoadsEveryDashboardPage(store))

  describe.each(Object.keys(STOREFRONTS))("its storefront on %s", (storefront) => {
    const app = new StorefrontApp(workspace.appDir(storefront))
    afterAll(() => app.stop())

    it("builds, with its types checked", async () => {
      await app.build()
      expect(existsSync(path.join(app.dir, ".next/BUILD_ID"))).toBe(true)
    })

    describe("for a shopper", () => {
      beforeAll(() => app.start(store.shop))
      afterEach(() => expect(app.tab.errors.splice(0)).toEqual([]))

      itChecksOutIn(app, store)
      itHasAnAccountPageIn(app, store)
      describe("when calls fail", () => itSurvivesFailingCallsIn(app, store))
    })
  })

  itHasCleanBooks(store)
})
