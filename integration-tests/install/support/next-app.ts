import * as fs from "node:fs"
import path from "node:path"
import { Child, run } from "../../../demo/child"
import { freePort, LOOPBACK } from "../../../demo/ports"
import { makeTemporaryDir, removeTemporaryDir } from "../../../demo/temporary-dir"
import { devDependencies } from "../../../package.json"
import { ShopTab } from "../../browser/support/shop-tab"
import { npm } from "./plugin-package"
import type { SeparateStore } from "./separate-store"

const NEXT = "next@16.5.2"
const OTHERS = [
  "@medusajs/js-sdk",
  "react",
  "react-dom",
  "typescript",
  "@types/node",
  "@types/react",
]

/** Call within a `describe`, while the store is open. */
export function itWorksInNextJs(store: SeparateStore, tarball: () => string) {
  const tab = new ShopTab()
  let dir: string
  let server: Child

  function next(args: string[], more = {}) {
    const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", ...more }
    const cli = path.join(dir, "node_modules/next/dist/bin/next")
    return [process.execPath, [cli, ...args], { name: `next ${args[0]}`, cwd: dir, env }] as const
  }

  beforeAll(async () => {
    dir = makeTemporaryDir("next-app")
    fs.cpSync(path.join(__dirname, "../next-app"), dir, { recursive: true })
    fs.writeFileSync(path.join(dir, "package.json"), '{ "private": true }')
    const others = OTHERS.map((name) => `${name}@${devDependencies[name]}`)
    await npm(
      dir,
      "install",
      "--prefer-offline",
      "--no-audit",
      "--no-fund",
      NEXT,
      ...others,
      tarball()
    )
  })
  afterAll(async () => {
    await tab.stop()
    await server?.stop()
    removeTemporaryDir(dir)
  })

  it("gets none of Medusa's server packages", () => {
    const { packages } = JSON.parse(fs.readFileSync(path.join(dir, "package-lock.json"), "utf8"))
    const ofMedusa = Object.keys(packages).filter((name) => name.includes("@medusajs/"))
    expect(ofMedusa).toEqual(["node_modules/@medusajs/js-sdk"])
  })

  it("has a kit whose code and types import nothing but React, the QR library and each other", () => {
    const kit = path.join(dir, "node_modules/medusa-plugin-loyalty/.medusa/server/src")
    const files = ["{storefront,wire}/**/*.{js,ts}", "core/points-name.{js,d.ts}"]
    const outside = fs.globSync(files, { cwd: kit }).flatMap((file) => {
      const code = fs.readFileSync(path.join(kit, file), "utf8")
      return [...code.matchAll(/\b(?:from |import |import\(|require\(|types=)"([^"]+)"/g)]
        .map(([, name]) => name)
        .filter(
          (name) =>
            !name.startsWith(".") ||
            !/^(storefront|wire|core\/points-name)\b/.test(path.join(file, "..", name))
        )
    })
    expect(new Set(outside)).toEqual(new Set(["lean-qr", "react", "react/jsx-runtime"]))
  })

  it("builds, with its types checked", async () => {
    await run(...next(["build"]))
    expect(fs.existsSync(path.join(dir, ".next/BUILD_ID"))).toBe(true)
  })

  it("drives the toggle by server actions, and the order costs what it showed", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    const cartId = await shopper.fillCart(store.goods(50))
    const port = String(await freePort())
    server = new Child(
      ...next(["start", "--hostname", LOOPBACK, "--port", port], {
        MEDUSA_URL: store.shop.admin.url,
        PUBLISHABLE_KEY: store.shop.publishableKey,
        AUTHORIZATION: shopper.api.headers.authorization,
      })
    )
    await server.waitUntil(() => server.output.includes("Ready"), 60_000)
    await tab.start(`http://${LOOPBACK}:${port}/?cart=${cartId}`)
    const { page, toggle } = tab
    const charge = page.getByRole("heading", { level: 1 })
    // A click before React has taken over the page would be lost.
    await page.waitForFunction("Object.keys(document.querySelector('[role=switch]')).length")

    await page.getByRole("switch").click()
    await tab.sees(toggle, "1,000 beans used", "Total$40.00")
    await tab.sees(charge, "charges 40.")
    expect(await toggle.evaluate((it) => getComputedStyle(it).borderRadius)).toBe("12px")

    // The refusal of a server action keeps its words in a production build.
    await page.getByLabel("Points to use").fill("800")
    await tab.sees(toggle, "Total$42.00")
    await store.shop.admin.post(`/admin/loyalty/accounts/${shopper.id}/adjustments`, {
      points: -300,
      reason: "Test",
    })
    await tab.button("Apply").click()
    await tab.sees(toggle.getByRole("alert"), "only 700 are available")

    await page.getByLabel("Points to use").fill("250")
    await tab.sees(toggle, "Total$47.50")
    await tab.button("Apply").click()
    await tab.sees(charge, "charges 47.5.")
    const order = await shopper.checkOut(cartId)
    expect(order.total).toBe(47.5)
    expect((await shopper.waitForPurchase(order.id)).spent_points).toBe(250)
    expect(tab.errors).toEqual([])
  })
}
