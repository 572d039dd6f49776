import path from "node:path"
import { DEFAULT_PASSWORD } from "../../demo/admin"
import { ROOT } from "../../demo/root"
import { seed } from "../../demo/sample/seed"
import type { Shop } from "../../demo/shop"
import { startTemporaryStore } from "../../demo/temporary-store"
import { takeDashboard } from "./dashboard"
import { takeToggle } from "./toggle"

const PICTURES: Record<string, (shop: Shop, file: string) => Promise<void>> = {
  toggle: takeToggle,
  dashboard: takeDashboard,
}

/** Takes the README's pictures from a temporary store with the demo's sample data. */
async function main(): Promise<void> {
  const store = await startTemporaryStore({ dashboard: true, env: { LOG_LEVEL: "warn" } })
  try {
    const shop = await seed(store.admin, DEFAULT_PASSWORD)
    for (const [name, take] of Object.entries(PICTURES)) {
      const file = path.join("docs", "images", `${name}.png`)
      await take(shop, path.join(ROOT, file))
      console.log(file)
    }
  } finally {
    await store.stop()
  }
}

main().catch((error) => {
  console.error(error)
  process.exitCode = 1
})
