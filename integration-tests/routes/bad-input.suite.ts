import { parseInput } from "../../src/utils/input"
import { clock, points, rate, shop } from "../support"
import { ROUTES } from "./routes"
import { BODIES } from "./samples"

const JUNK = [
  null,
  true,
  -1,
  0,
  0.5,
  1e-30,
  2 ** 31,
  1e15,
  1e308,
  "",
  "text",
  "a\u0000b",
  "\ud800",
  "x".repeat(20_000),
  "9999-99-99",
  "0000-01-01T00:00:00Z",
  [],
  [null],
  {},
]
const JUNK_QUERIES = [
  "limit=-1",
  "limit=1.5",
  "limit=many",
  "limit=1e30",
  "offset=-1",
  "offset=1.5",
  "offset=1e30",
  "order=nothing",
  "order=-",
  "order=a.b",
  "fields=nothing",
  "fields=a.b.c",
  "fields=*nothing",
  "fields=",
  "fields[a]=b",
  "q=%00",
  "q=%25'%5C",
  "q[a]=b",
  "customer_id=%00",
]

/** A copy of a body with the value at a dotted path replaced. */
function withValue(body, path: string, value) {
  const copy = structuredClone(body)
  const keys = path.split(".")
  keys.slice(0, -1).reduce((inner, key) => inner[key], copy)[keys.at(-1)] = value
  return copy
}

function pathsIn(value, prefix = ""): string[] {
  return Object.entries(value && typeof value === "object" ? value : {}).flatMap(([key, inner]) => [
    prefix + key,
    ...pathsIn(inner, `${prefix}${key}.`),
  ])
}

/** Junk may happen to be valid. If it is not, the answer must be a 4xx that says something. */
function isAcceptable({ status, body }) {
  return status < 300 || (status < 500 && /\w/.test(body.message ?? ""))
}

/** Whether the route's schema refuses a body with a message. A schema that crashes does not. */
function isRefusedBySchema({ guarded }, body) {
  try {
    if (guarded.rules.body) parseInput(guarded.rules.body, JSON.parse(JSON.stringify(body)))
    return false
  } catch (error) {
    return ["invalid_request", "limit_exceeded"].includes(error.code) && /\w/.test(error.message)
  }
}

async function prepare(route) {
  const shopper = await shop.shopper({ points: 1_000 })
  const path = await route.pathFor(shopper)
  const send = (body?, query = "") =>
    route.callerFor(shopper).send(route.method, path + query, body)
  return { shopper, send }
}

it.each(ROUTES.filter(({ name }) => name in BODIES))(
  "$name survives junk in every field",
  async (route) => {
    const { shopper, send } = await prepare(route)
    const faults = []
    expect((await send(await route.bodyFor(shopper))).status).toBeLessThan(300)

    const sample = await route.bodyFor(shopper)

    for (const field of pathsIn(sample)) {
      const all = [undefined, ...JUNK]
      const refused = all.filter((junk) => isRefusedBySchema(route, withValue(sample, field, junk)))
      // All that the schema refuses takes one way through the server, so one of them is sent.
      for (const junk of [...all.filter((it) => !refused.includes(it)), ...refused.slice(-1)]) {
        const answer = await send(withValue(await route.bodyFor(shopper), field, junk))
        if (!isAcceptable(answer)) faults.push(`${field} = ${JSON.stringify(junk)?.slice(0, 30)}`)
      }
    }
    for (const body of [undefined, "[]", "{}"]) {
      if (!isAcceptable(await send(body))) faults.push(`body = ${body}`)
    }

    expect(faults).toEqual([])
  }
)

it.each(ROUTES.filter(({ method }) => method === "GET"))(
  "$name survives junk in the query",
  async (route) => {
    const { send } = await prepare(route)
    const faults = []

    for (const query of JUNK_QUERIES) {
      if (!isAcceptable(await send(undefined, `?${query}`))) faults.push(query)
    }

    expect(faults).toEqual([])
  }
)

it.each(ROUTES.filter(({ subjects }) => subjects.length > 0))(
  "$name names an unknown id",
  async (route) => {
    const shopper = await shop.shopper({ points: 1_000 })
    const send = async (id) =>
      route.callerFor(shopper).send(route.method, route.pathWith(id), await route.bodyFor(shopper))

    expect(await send("id_unknown")).toMatchObject({
      status: 404,
      body: { message: expect.stringContaining("id_unknown") },
    })
    expect([400, 404]).toContain((await send("a%00b")).status)
  }
)

const TOO_MANY_ENTRIES = Array(101).fill(points(1))

/** Values that a field must refuse as `invalid_request`, and below, as `limit_exceeded`. */
const INVALID = {
  "POST /admin/loyalty/program": {
    enabled: ["yes", null],
    rates: [{}, [rate("usd"), rate("USD")]],
    "rates.0.currency_code": ["dollars", "zzz", 840],
    "rates.0.earn_rate": [-1, "1", 1e308],
    "rates.0.point_value": [0, -0.01, 1e-30, 1e308],
    earn_basis: ["both"],
    release_on: ["shipped"],
    pending_days: [-1, 1.5, 1e15],
    min_redeem_points: [-1, 0.5],
    max_redeem_share: [-0.1, 1.1],
    min_payable: [0.5, { usd: -1 }, { dollars: 1 }],
    expiry: [
      { mode: "age" },
      { mode: "age", days: 0 },
      { mode: "age", days: 1e15 },
      { mode: "never" },
    ],
    "expiry.month": [0, 13],
    "expiry.day": [0, 30],
    time_zone: ["Mars/Olympus", ""],
    pending_dayz: [1],
  },
  "POST /admin/loyalty/accounts/:customer_id/adjustments": {
    points: [undefined, 0, 1.5, "5"],
    reason: [undefined, "", 5],
    expires_at: ["soon", "2020-01-01T00:00:00Z"],
    idempotency_key: ["", 5],
  },
  "POST /admin/loyalty/purchases": {
    external_id: [undefined, ""],
    occurred_at: ["yesterday", "9000-01-01T00:00:00Z"],
    "order.currency_code": ["zzz"],
    "order.products": ["A"],
    "order.products.0.amount": [-1, "1"],
    "order.products.0.value": [-1, "10"],
    "order.shipping.value": [-1],
    "order.value": [-1, 11],
  },
  "POST /admin/loyalty/purchases/:id/refunds": {
    amount: [undefined, 0, -1, "1"],
    idempotency_key: [undefined],
  },
  "POST /store/carts/:id/loyalty-points": { points: [-1, 1.5, "100"] },
  "POST /store/carts/:id/redeem": {
    redeem: [undefined, {}],
    "redeem.0.amount": [-1, 1.5, "1"],
    "redeem.0.target": [5],
    expected_total: ["99"],
  },
  "POST /store/carts/:id/redeem/preview": { redeem: [undefined], "redeem.0.amount": [-1, 1.5] },
}

const OVER_LIMIT = {
  "POST /admin/loyalty/accounts/:customer_id/adjustments": { points: [1e12 + 1, -1e12 - 1, 1e308] },
  "POST /admin/loyalty/purchases": {
    "order.products": [Array(2_001).fill({ sku: "A", amount: 1, value: 0 })],
    "order.value": [1e15],
  },
  "POST /store/carts/:id/loyalty-points": { points: [1e12 + 1] },
  "POST /store/carts/:id/redeem": { redeem: [TOO_MANY_ENTRIES], "redeem.0.amount": [1e12 + 1] },
  "POST /store/carts/:id/redeem/preview": { redeem: [TOO_MANY_ENTRIES] },
}

describe.each([
  { code: "invalid_request", table: INVALID },
  { code: "limit_exceeded", table: OVER_LIMIT },
])("$code", ({ code, table }) => {
  it.each(Object.keys(table))("%s names the field, and moves no point", async (name) => {
    const route = ROUTES.find((it) => it.name === name)
    const { shopper, send } = await prepare(route)
    const before = await shopper.history()
    const faults = []

    for (const [field, values] of Object.entries(table[name])) {
      for (const value of values) {
        const { status, body } = await send(withValue(await route.bodyFor(shopper), field, value))
        if (
          status !== 400 ||
          body.code !== code ||
          !body.message.includes(field.split(".").at(-1))
        ) {
          faults.push(
            `${field} = ${JSON.stringify(value)?.slice(0, 60)}: ${status} ${body.code} ${body.message}`
          )
        }
      }
    }

    expect(faults).toEqual([])
    expect(await shopper.history()).toEqual(before)
  })
})

it("accepts input right at each limit", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const cart = await shopper.cart([{ price: 100 }])
  const products = Array.from({ length: 2_000 }, (_, n) => ({
    sku: `A long article number ${n}`,
    amount: 1,
    value: 1,
  }))

  expect((await cart.redeem(TOO_MANY_ENTRIES.slice(1))).cart.total).toBe(99)
  await shop.recordPurchase(shopper, 0, {
    order: { currency_code: "usd", products, value: 2_000 },
    occurred_at: clock.inDays(0),
  })

  await shopper.expectBalance(2_100)
})

it.each(["customer_id", "sales_channel_id"])("names a purchase's unknown %s", async (field) => {
  const shopper = await shop.shopper()

  await expect(shop.recordPurchase(shopper, 10, { [field]: "id_unknown" })).rejects.toMatchObject({
    status: 404,
    body: { message: expect.stringContaining("id_unknown") },
  })
})

it.each([
  { what: "broken JSON", path: "program", body: "{", status: 400 },
  { what: "over 100 kB", path: "actions", body: { a: "x".repeat(110_000) }, status: 413 },
  { what: "a program over 1 MB", path: "program", body: { a: "x".repeat(11e5) }, status: 413 },
  { what: "a purchase over 5 MB", path: "purchases", body: { a: "x".repeat(6e6) }, status: 413 },
])("answers $what with a $status", async ({ path, body, status }) => {
  expect(await shop.admin.send("POST", `/admin/loyalty/${path}`, body)).toMatchObject({
    status,
    body: { message: expect.stringMatching(/\w/) },
  })
})
