import path from "node:path"
import { chromium, type Page } from "playwright-core"
import { DEFAULT_PASSWORD } from "../../demo/admin"
import type { Project } from "../../demo/medusa"
import { runProgram } from "../../demo/program"
import { step } from "../../demo/progress"
import { ROOT } from "../../demo/root"
import { seed } from "../../demo/sample/seed"
import type { Shop } from "../../demo/shop"
import { startTemporaryStore } from "../../demo/temporary-store"
import { chromiumPath } from "../../integration-tests/browser/support/chromium"
import { showDashboard } from "./dashboard"
import { showToggle } from "./toggle"

interface Picture {
  file: string
  viewport: { width: number; height: number }
  show: (page: Page, shop: Shop, project: Project) => Promise<void>
}

const PICTURES: Picture[] = [
  { file: "docs/images/toggle.png", viewport: { width: 1040, height: 640 }, show: showToggle },
  {
    file: "docs/images/dashboard.png",
    viewport: { width: 1440, height: 800 },
    show: showDashboard,
  },
]

// Takes the README's pictures from a temporary store with the demo's sample data.
runProgram(async () => {
  const executablePath = chromiumPath()
  const store = await step("Starting a store", () =>
    startTemporaryStore({ dashboard: true, inbox: true })
  )
  const shop = await step("Adding sample data", () => seed(store.admin, DEFAULT_PASSWORD))
  const browser = await chromium.launch({ executablePath })
  const origin = shop.admin.url
  for (const { file, viewport, show } of PICTURES) {
    await step(file, async () => {
      const page = await browser.newPage({ baseURL: origin, locale: "en-US", viewport })
      // Medusa's own pages load flags from a CDN.
      await page.route(
        (url) => url.origin !== origin,
        (route) => route.fulfill({ status: 204 })
      )
      await show(page, shop, store.project)
      await page.mouse.move(0, 0)
      await page.screenshot({ path: path.join(ROOT, file), animations: "disabled" })
    })
  }
  await browser.close()
})
