import { Api } from "../../../demo/api"
import type { Shop } from "../../../demo/shop"
import { Dashboard } from "./dashboard"

const seeded = JSON.parse(process.env.BROWSER_TEST_SHOP!)

/** The demo's sample shop, which all spec files share. Leave its sample data as it is. */
export const shop: Shop = {
  ...seeded,
  admin: new Api(seeded.admin.url, seeded.admin.headers),
  store: new Api(seeded.store.url, seeded.store.headers),
}

/** Call at the top of a spec file. */
export function useDashboard(locale = "en-US") {
  const dashboard = new Dashboard()
  beforeAll(() => dashboard.start(shop.admin.url, locale))
  afterEach(async () => {
    await dashboard.screenshot(`end of ${expect.getState().currentTestName}`.replace(/\W+/g, "-"))
    expect(dashboard.errors.splice(0)).toEqual([])
  })
  afterAll(() => dashboard.stop())
  return dashboard
}
