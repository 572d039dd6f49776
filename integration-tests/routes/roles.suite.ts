// Medusa loads its roles module only with an Enterprise licence key, so no test sees a 403. These
// check the plugin's part: what each route asks Medusa for, and that `read` is safe to hand out.
import { shop } from "../support"
import { profileOf } from "../support/offers"
import { regular } from "./regular"
import { ROUTES } from "./routes"

const admin = ROUTES.filter((route) => route.isAdmin)

/** What the route's first middleware, and so the one before any validation or work, demands. */
function policiesOf({ guarded }) {
  return guarded?.middlewares[0].policies
}

async function pluginRows() {
  const rows = {}
  for (const table of await shop.pluginTables()) {
    rows[table] = await shop.sql(`select t::text from ${table} t order by 1`)
  }
  return rows
}

it("asks for a permission on every admin route, before anything else", () => {
  const operations = { GET: "read", PUT: "read", POST: "update", DELETE: "delete" }

  expect(admin.map((route) => [route.name, policiesOf(route)])).toEqual(
    admin.map(({ name, method }) => [
      name,
      [{ resource: "loyalty", operation: name.endsWith("preview") ? "read" : operations[method] }],
    ])
  )
})

it("changes nothing through the routes that `read` opens", async () => {
  const { shopper, send } = await regular()
  // Whoever first opens a profile, staff included, gives it its referral code.
  await profileOf(shopper)
  const reading = admin.filter((route) => policiesOf(route)[0].operation === "read")
  const before = await pluginRows()

  for (const route of reading) {
    expect([route.name, (await send(route)).status]).toEqual([route.name, 200])
  }

  expect(await pluginRows()).toEqual(before)
})
