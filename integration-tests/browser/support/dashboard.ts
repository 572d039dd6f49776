import path from "node:path"
import { type Browser, chromium, type Locator, type Page } from "playwright-core"
import { ADMIN_EMAIL, DEFAULT_PASSWORD } from "../../../demo/admin"
import { ROOT } from "../../../demo/root"
import { chromiumPath } from "./chromium"

const SCREENSHOTS = path.join(ROOT, ".medusa", "screenshots")

/** One tab of the dashboard, signed in as the admin. */
export class Dashboard {
  page: Page
  /** Console errors and uncaught exceptions. Any that a test leaves here fail it. */
  errors: string[] = []
  private browser: Browser

  async start(storeUrl: string, locale: string) {
    this.browser = await chromium.launch({ executablePath: chromiumPath() })
    const viewport = { width: 1440, height: 1000 }
    this.page = await this.browser.newPage({ baseURL: storeUrl, locale, viewport })
    this.page.setDefaultTimeout(45_000)
    // Medusa's own pages load flags from a CDN. No request may leave the machine.
    await this.page.route(
      (url) => url.origin !== storeUrl,
      (route) => route.fulfill({ status: 204 })
    )
    await this.signIn()
    this.page.on("pageerror", (error) => this.errors.push(String(error)))
    this.page.on("console", (message) => {
      if (message.type() === "error")
        this.errors.push(`${message.text()} ${message.location().url}`)
    })
  }

  async stop() {
    await this.browser?.close()
  }

  /** Loads a path under /app afresh. */
  async open(route: string) {
    await this.page.goto(`/app${route}`)
  }

  get main() {
    return this.page.getByRole("main")
  }

  /** Goes to a page under /loyalty by its link. The sidebar lists them only while one is open. */
  async go(to: string) {
    const link = (to: string) => this.page.locator(`a[href="/app/loyalty${to}"]:visible`).first()
    if (to && !this.page.url().includes("/loyalty")) await link("").click()
    await link(to).click()
  }

  async press(name: string, within = this.main) {
    await within.getByRole("button", { name, exact: true }).click()
  }

  async select(label: string, option: string, within = this.dialog, { exact = false } = {}) {
    await within.getByRole("combobox", { name: label }).click()
    await this.page.getByRole("option", { name: option, exact }).click()
  }

  /** The drawer or the prompt that is open. */
  get dialog() {
    return this.page.getByRole("dialog").or(this.page.getByRole("alertdialog")).first()
  }

  /** The card with this heading. */
  section(heading: string) {
    const title = this.page.getByRole("heading", { name: heading, exact: true })
    return this.page.locator(".shadow-elevation-card-rest").filter({ has: title })
  }

  row(text: string) {
    return this.page.getByRole("row").filter({ hasText: text })
  }

  /** Chooses from the "..." menu of a card or a row. */
  async choose(within: Locator, action: string) {
    await within.locator("button[aria-haspopup=menu]").first().click()
    await this.page.getByRole("menuitem", { name: action }).click()
  }

  /** Searches in a picker of the open drawer, and takes the option that has this text. */
  async pick(label: string, text: string) {
    await this.dialog.getByRole("combobox", { name: label }).fill(text)
    await this.page.getByRole("option", { name: text }).click()
  }

  /** Saves the open drawer, and waits for it to close. */
  async save() {
    await this.dialog.getByRole("button", { name: "Save" }).click()
    await this.dialog.waitFor({ state: "detached" })
  }

  /** Goes on to a later step of the open form, and waits until it is shown. */
  async step(name: string) {
    await this.dialog.getByRole("tab", { name }).click()
    await this.dialog.getByRole("tab", { name, selected: true }).waitFor()
  }

  /** Opens the form for a new reward or offer, and goes on to the details of this recipe. */
  async startRecipe(list: "rewards" | "offers", recipe: string) {
    await this.go(`/${list}`)
    await this.go(`/${list}/create`)
    await this.dialog.getByRole("radio", { name: recipe }).click()
    await this.screenshot(`${list}-recipes`)
    await this.press("Continue", this.dialog)
  }

  /** Waits until all these texts are shown there. */
  async sees(within: Locator, ...texts: string[]) {
    for (const text of texts) await within.filter({ hasText: text }).first().waitFor()
  }

  /** Chromium logs every refused request. A test that causes one says so with this. */
  expectRefused(status: number) {
    expect(this.errors.splice(0)).toContainEqual(expect.stringContaining(`status of ${status}`))
  }

  /** With SCREENSHOTS=1, saves the page in light and dark to .medusa/screenshots. */
  async screenshot(name: string) {
    if (!process.env.SCREENSHOTS) return
    for (const theme of ["dark", "light"]) {
      await this.page.evaluate(`document.documentElement.className = "${theme}"`)
      const file = path.join(SCREENSHOTS, `${name}-${theme}.png`)
      await this.page.screenshot({ path: file, animations: "disabled" })
    }
  }

  private async signIn() {
    await this.open("/login")
    await this.page.locator("input[name=email]").fill(ADMIN_EMAIL)
    await this.page.locator("input[name=password]").fill(DEFAULT_PASSWORD)
    await this.page.locator("button[type=submit]").click()
    await this.page.getByRole("link", { name: "Loyalty" }).waitFor()
  }
}
