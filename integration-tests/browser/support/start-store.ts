import { DEFAULT_PASSWORD } from "../../../demo/admin"
import { seed } from "../../../demo/sample/seed"
import { startTemporaryStore } from "../../../demo/temporary-store"
import { chromiumPath } from "./chromium"

/** Builds the dashboard and starts one store, with the demo's sample data, for all spec files. */
export default async function startStore() {
  chromiumPath()
  const store = await startTemporaryStore({
    dashboard: true,
    inbox: true,
    env: { LOG_LEVEL: "warn" },
  })
  globalThis.browserStore = store
  process.env.BROWSER_TEST_DATABASE = store.project.databaseUrl
  try {
    process.env.BROWSER_TEST_SHOP = JSON.stringify(await seed(store.admin, DEFAULT_PASSWORD))
  } catch (error) {
    await store.stop()
    throw error
  }
}
