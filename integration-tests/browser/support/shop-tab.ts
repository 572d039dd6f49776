import path from "node:path"
import { type Browser, chromium, type Locator, type Page } from "playwright-core"
import { DEFAULT_PASSWORD } from "../../../demo/admin"
import { ROOT } from "../../../demo/root"
import { chromiumPath } from "./chromium"

const DESKTOP = { width: 1100, height: 800 }
const PHONE = { width: 375, height: 700 }

/** One tab of a storefront. */
export class ShopTab {
  page: Page
  /** Console errors and uncaught exceptions. */
  errors: string[] = []
  private browser: Browser

  async start(url: string) {
    this.browser = await chromium.launch({ executablePath: chromiumPath() })
    const permissions = ["clipboard-read", "clipboard-write"]
    this.page = await this.browser.newPage({
      locale: "en-US",
      viewport: DESKTOP,
      permissions,
      reducedMotion: "reduce",
    })
    this.page.setDefaultTimeout(30_000)
    this.page.on("pageerror", (error) => this.errors.push(String(error)))
    this.page.on("console", (message) => {
      if (message.type() === "error") this.errors.push(message.text())
    })
    await this.page.goto(url)
  }

  async stop() {
    await this.browser?.close()
  }

  get toggle() {
    return this.page.getByRole("group", { name: "Pay with points" })
  }

  section(name: string) {
    return this.page.getByRole("region", { name, exact: true })
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true })
  }

  /** In the sample shop, as a guest. */
  async signIn(email: string) {
    await this.go("Sign in")
    await this.enter("Sign in", email)
  }

  /** In the sample shop, as a guest. It ends on the account page, or on the cart if there is one. */
  async register(email: string) {
    await this.go("Sign in")
    await this.go("Register")
    await this.enter("Register", email)
  }

  /** Follows the link in the demo's inbox, and ends on the account page. */
  async verifyEmail() {
    await this.go("Verify your email address")
    await this.page.getByText("Your email address is verified.").waitFor()
    await this.go("Go to your account")
    await this.page.locator(".loyalty-balance").waitFor()
  }

  async registerAndVerify(email: string) {
    await this.register(email)
    await this.verifyEmail()
  }

  private async enter(title: string, email: string) {
    await this.button(title).waitFor()
    await this.page.getByLabel("Email").fill(email)
    await this.page.getByLabel("Password").fill(DEFAULT_PASSWORD)
    await this.button(title).click()
    await this.button("Sign out").waitFor()
  }

  async go(name: string) {
    await this.page.getByRole("link", { name, exact: true }).click()
  }

  /** Waits until all these texts are shown there. */
  async sees(within: Locator, ...texts: string[]) {
    for (const text of texts) await within.filter({ hasText: text }).first().waitFor()
  }

  /** Presses Tab until the focus is on the target, and then the key. */
  async press(target: Locator, key: string) {
    for (let tabs = 0; !(await target.evaluate((it) => it === document.activeElement)); tabs++) {
      if (tabs > 50) throw new Error(`The keyboard does not reach ${target}.`)
      await this.page.keyboard.press("Tab")
    }
    await this.page.keyboard.press(key)
  }

  /**
   * On a desktop and at 375 px, axe finds nothing and nothing sticks out sideways. With
   * SCREENSHOTS=1, it saves both to .medusa/screenshots.
   */
  async expectAccessible(name: string) {
    if (!(await this.page.evaluate("'axe' in window"))) {
      await this.page.addScriptTag({ path: require.resolve("axe-core/axe.min.js") })
    }
    for (const viewport of [PHONE, DESKTOP]) {
      await this.page.setViewportSize(viewport)
      if (process.env.SCREENSHOTS) {
        const file = path.join(ROOT, ".medusa/screenshots", `shop-${name}-${viewport.width}.png`)
        await this.page.screenshot({ path: file, fullPage: true })
      }
      const { violations } = await this.page.evaluate("axe.run({ resultTypes: ['violations'] })")
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
      expect(await this.page.evaluate("document.documentElement.scrollWidth")).toBe(viewport.width)
    }
  }

  /** Chromium logs every refused request. A test that causes one says so with this. */
  expectFailedRequest(text: string) {
    expect(this.errors.splice(0)).toContainEqual(expect.stringContaining(text))
  }
}
