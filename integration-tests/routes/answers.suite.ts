import { shop } from "../support"
import { departures } from "../support/described-answers"
import { regular } from "./regular"
import { ROUTES } from "./routes"

/** The lists of an answer, and of the objects right inside it, that have nothing in them. */
function emptyLists(value, depth = 2): string[] {
  return Object.entries(value && typeof value === "object" ? value : {}).flatMap(([key, inner]) => {
    if (Array.isArray(inner)) return inner.length > 0 || key.endsWith("_ids") ? [] : [key]
    return depth > 1 ? emptyLists(inner, depth - 1) : []
  })
}

it("describes what every route reads of a customer who has some of everything", async () => {
  const { send } = await regular()
  const faults = []

  for (const route of ROUTES.filter(({ method }) => method === "GET")) {
    const answer = await send(route)

    faults.push(...departures(answer))
    if (answer.status !== 200) faults.push(`${route.name}: ${answer.status}`)
    faults.push(...emptyLists(answer.body).map((list) => `${route.name}: no ${list}`))
  }

  // These hold trouble or need a setting. The suites that fill them have their answers checked too, as every suite has.
  expect(faults).toEqual([
    "GET /admin/loyalty/audit: no problems",
    "GET /admin/loyalty/backfills/:id: no problems",
    "GET /admin/loyalty/imports/:id: no warnings",
    "GET /admin/loyalty/notification-settings/status: no failures",
    "GET /admin/loyalty/sweep: no failures",
    "GET /admin/tier-settings: no tiers_without_threshold",
    "GET /store/loyalty/program: no notification_kinds",
  ])
})

it.each(ROUTES.filter(({ method }) => method !== "GET"))("describes $name", async (route) => {
  const shopper = await shop.shopper({ points: 1_000 })
  const [path, body] = [await route.pathFor(shopper), await route.bodyFor(shopper)]

  const answer = await route.callerFor(shopper).send(route.method, path, body)

  expect(answer.status).toBe(200)
  expect(departures({ method: route.method, path, ...answer })).toEqual([])
})

it("finds a field that is undeclared, missing or of another type, and a wrong status", async () => {
  const request = { method: "GET", path: "/admin/loyalty/program" }
  const answer = await shop.admin.send(request.method, request.path)
  const { program } = answer.body
  const found = (changes, status = 200) =>
    departures({ ...request, ...answer, status, body: { program: { ...program, ...changes } } })

  expect(found({})).toEqual([])
  expect(found({ rates: [{ ...program.rates[0], bonus: 1 }] })).toEqual([
    expect.stringMatching(/program\/rates\/0 .* bonus/),
  ])
  expect(found({ enabled: undefined })).toEqual([expect.stringMatching(/required .*enabled/)])
  expect(found({ pending_days: "0" })).toEqual([expect.stringMatching(/days must be number/)])
  expect(found({}, 201)).toEqual([expect.stringMatching(/201: no .* answer is described/)])
})
