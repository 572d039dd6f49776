import path from "node:path"
import { Child, run } from "../../../demo/child"
import { freePort, LOOPBACK } from "../../../demo/ports"
import type { Shop } from "../../../demo/shop"
import type { Shopper } from "../../../demo/shopper"
import { ShopTab } from "../../browser/support/shop-tab"
import { FaultyProxy } from "./faulty-proxy"

/** A production build of ../storefront, and a tab on it. */
export class StorefrontApp {
  readonly tab = new ShopTab()
  readonly proxy = new FaultyProxy()
  private server?: Child
  private url: string

  constructor(readonly dir: string) {}

  build() {
    return run(...this.next(["build"]))
  }

  async start(shop: Shop) {
    await this.proxy.start(shop.admin.url)
    const port = String(await freePort())
    const settings = { MEDUSA_URL: this.proxy.url, PUBLISHABLE_KEY: shop.publishableKey }
    this.server = new Child(
      ...this.next(["start", "--hostname", LOOPBACK, "--port", port], settings)
    )
    await this.server.waitUntil(() => this.server.output.includes("Ready"), 60_000)
    this.url = `http://${LOOPBACK}:${port}`
    await this.tab.start("about:blank")
  }

  async stop() {
    await this.tab.stop()
    await this.server?.stop()
    this.proxy.stop()
  }

  /** Loads a page as this shopper, or as a guest. It must answer 200. */
  async open(route: string, shopper: Shopper | null) {
    const { page } = this.tab
    const value = shopper?.api.headers.authorization.replace("Bearer ", "") ?? ""
    await page.context().addCookies([{ name: "token", value, url: this.url }])
    expect((await page.goto(`${this.url}${route}`)).status()).toBe(200)
    // A click before React has taken over the page would be lost.
    await page.waitForFunction(
      "[...document.querySelectorAll('h1, button')].every((it) => Object.keys(it).length)"
    )
  }

  private next(args: string[], more = {}) {
    const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", ...more }
    const cli = path.join(this.dir, "node_modules/next/dist/bin/next")
    const options = { name: `next ${args[0]}`, cwd: this.dir, env }
    return [process.execPath, [cli, ...args], options] as const
  }
}
