import { randomUUID } from "node:crypto"
import type { Api } from "../demo/api"
import { DAY_MS } from "../src/core/calendar"
import type { Side } from "./compare"
import { copyCart } from "./copy-cart"
import { fillerId } from "./fill"
import type { Fleet } from "./fleet"
import { nameCustomers, SURNAME } from "./member-names"
import { discountLines, PROMOTION, recordPurchase, type Seeded } from "./seed"
import type { BenchStore } from "./stores"
import type { Row } from "./table"

export interface Case extends Row {
  /** Those that its sides use: by default the small store. Rows with the same ones share a start. */
  stores?: BenchStore[]
  /** Slow requests get half the rounds. */
  slow?: boolean
  /** The product rules that the small store has meanwhile, in place of the usual ones. */
  rules?: object[]
  /** False if the small store sends no emails meanwhile. */
  emails?: boolean
  sides(): Promise<[Side, Side]>
}

type Discount = "points" | "adjustments" | "promotion" | "none"

const ME = "/store/customers/me"

const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10)

function lastDays(days: number, daysAgo = 0): string {
  const last = Date.now() - daysAgo * DAY_MS
  return `from=${dayOf(last - (days - 1) * DAY_MS)}&to=${dayOf(last)}`
}

function lastMonths(months: number): string {
  const [year, month] = [new Date().getUTCFullYear(), new Date().getUTCMonth() + 1]
  return `from=${dayOf(Date.UTC(year, month - months))}&to=${dayOf(Date.UTC(year, month, 0))}`
}

/** What the dashboard's first page asks for, all at once. */
const OVERVIEW = [
  `loyalty/insights?lift=false&${lastMonths(12)}`,
  `loyalty/report?${lastMonths(12)}`,
  `loyalty/report?${lastMonths(1)}&interval=month`,
  ...["loyalty/program", "loyalty/accounts?limit=1", "tiers?limit=100"],
  ...["loyalty/sweep", "loyalty/tutorial-balances"],
]

const points = (amount: number): object => ({ redeem: [{ reward_id: "points", amount }] })

export function casesOf(fleet: Fleet, seeded: Seeded): Case[] {
  const { small, large, plain, smallWithWorker, plainWithWorker } = fleet
  const { shop, shopper, items, grid, rules } = seeded
  const asShopper = (store: BenchStore): Api => store.as(shopper.api)
  const simple = (store: BenchStore, request: (round: number) => Promise<unknown>): Side => ({
    store,
    prepare: (round) => () => request(round),
  })
  const get = (store: BenchStore, path: string): Side =>
    simple(store, () => asShopper(store).get(path))

  async function newCart(store: BenchStore): Promise<{ path: string; id: string; line: string }> {
    const api = asShopper(store)
    const { cart } = await api.post<{ cart: { id: string; items: { id: string }[] } }>(
      "/store/carts?fields=id,items.id",
      { region_id: shop.regionId, shipping_address: { country_code: shop.country }, items }
    )
    const path = `/store/carts/${cart.id}`
    await api.post(`${path}/shipping-methods?fields=id`, { option_id: shop.shippingOptionId })
    return { path, id: cart.id, line: cart.items[0].id }
  }

  async function preview(store: BenchStore): Promise<Side> {
    const { path } = await newCart(store)
    return simple(store, (round) =>
      asShopper(store).post(`${path}/redeem/preview`, points(500 + round))
    )
  }

  async function applying(): Promise<[Side, Side]> {
    const [ours, theirs, api] = [await newCart(small), await newCart(small), asShopper(small)]
    const codes = { promo_codes: [PROMOTION] }
    const side = (route: string, body: object): Side => ({
      store: small,
      prepare: async () => {
        await api.request("DELETE", route, body === codes ? codes : undefined)
        return () => api.post(route, body)
      },
    })
    return [
      side(`${ours.path}/loyalty-points`, { points: 500 }),
      side(`${theirs.path}/promotions`, codes),
    ]
  }

  async function changing(store: BenchStore): Promise<Side> {
    const { path, line } = await newCart(store)
    return simple(store, (round) =>
      asShopper(store).post(`${path}/line-items/${line}`, { quantity: 2 + (round % 2) })
    )
  }

  /** By store: the cart that its checkouts are copies of. */
  const models = new Map<BenchStore, string>()
  const checkout = (store: BenchStore, discount: Discount = "points"): Side => ({
    store,
    prepare: async () => {
      const model = models.get(store) ?? (await newCart(store)).id
      models.set(store, model)
      const id = await copyCart(store.databaseUrl, model)
      const [api, path] = [asShopper(store), `/store/carts/${id}`]
      if (discount === "points") await api.post(`${path}/redeem`, points(500))
      if (discount === "adjustments") await discountLines(store.databaseUrl, id)
      if (discount === "promotion")
        await api.post(`${path}/promotions`, { promo_codes: [PROMOTION] })
      const collections = "/store/payment-collections"
      const made = await api.post<{ payment_collection: { id: string } }>(collections, {
        cart_id: id,
      })
      const sessions = `${collections}/${made.payment_collection.id}/payment-sessions`
      await api.post(sessions, { provider_id: "pp_system_default" })
      return async () => {
        const answer = await api.post<{ order?: { items: unknown[] } }>(`${path}/complete`)
        if (answer.order?.items.length !== items.length) {
          throw new Error(`A checkout did not order its cart: ${JSON.stringify(answer)}`)
        }
      }
    },
  })

  function document(size: number): Side {
    const products = Array.from({ length: size }, (_, n) => ({
      sku: `SKU-${n}`,
      value: 1 + (n % 7),
    }))
    const order = { currency_code: "usd", products, ...points(5_000) }
    return simple(small, () => asShopper(small).request("PUT", "/store/redeem/preview", { order }))
  }

  const asAdmin = (method: string, path: string) => (store: BenchStore) =>
    simple(store, () => store.as(shop.admin).request(method, path))
  const atScale = (name: string, side: (store: BenchStore) => Side | Promise<Side>): Case => ({
    name: `${name}, large store`,
    baseline: "a tenth of the size",
    stores: [large, small],
    atMost: 1.3,
    slow: side === checkout,
    sides: async () => [await side(large), await side(small)],
  })
  const growing = (name: string, path: string): Case => ({
    ...atScale(name, asAdmin("GET", `/admin/loyalty/${path}`)),
    atMost: null,
    slow: true,
  })
  const summing = (name: string, ...paths: string[]): Case => ({
    ...atScale(name, (store) =>
      simple(store, () =>
        Promise.all(paths.map((path) => store.as(shop.admin).get(`/admin/${path}`)))
      )
    ),
    atMost: 1.5,
  })
  const searching = (what: string, q: string, atMost: number | null): Case => ({
    ...atScale(`Searching for ${what}`, async (store) => {
      await nameCustomers(store.databaseUrl)
      return asAdmin("GET", `/admin/loyalty/accounts?limit=20&order=-points&q=${q}`)(store)
    }),
    atMost,
  })
  const share = (name: string, baseline: string, side: Side, discount: Discount): Case => ({
    name: `Checkout share: ${name}`,
    baseline: `without the plugin, ${baseline}`,
    stores: [small, plain],
    atMost: null,
    slow: true,
    sides: async () => [side, checkout(plain, discount)],
  })
  const againstMe = (name: string, path: string): Case => ({
    name,
    baseline: `GET ${ME}`,
    atMost: 1.5,
    sides: async () => [get(small, path), get(small, ME)],
  })

  const onCarts: Case[] = [
    {
      name: "Cart preview",
      baseline: "GET /store/carts/:id",
      atMost: 1,
      sides: async () => [await preview(small), get(small, (await newCart(small)).path)],
    },
    {
      name: "Applying points",
      baseline: "POST /store/carts/:id/promotions",
      atMost: 0.4,
      sides: applying,
    },
  ]
  const atTill = {
    baseline: "POST /admin/customers",
    sides: async (): Promise<[Side, Side]> => {
      const admin = small.as(shop.admin)
      return [
        simple(small, () => recordPurchase({ ...shop, admin }, shopper.id, randomUUID())),
        simple(small, () =>
          admin.post("/admin/customers", { email: `${randomUUID()}@example.com` })
        ),
      ]
    },
  }
  const inRegion = (path: string, field: string, ids: string[]): Side =>
    get(small, `${path}?region_id=${shop.regionId}&${ids.map((id) => `${field}=${id}`).join("&")}`)
  const quote = (count: number): Side =>
    inRegion(
      "/store/loyalty/quote",
      "variant_id",
      grid.slice(0, count).map((it) => it.variant_id)
    )

  return [
    ...onCarts,
    ...onCarts.map((it) => ({ ...it, name: `${it.name}, 200 rules`, rules })),
    {
      name: "Quote for 24 variants, 200 rules",
      baseline: "GET /store/products",
      atMost: 1,
      rules,
      sides: async () => [
        quote(24),
        inRegion(
          "/store/products",
          "id",
          grid.map(({ id }) => id)
        ),
      ],
    },
    {
      name: "Quote for 24 variants, 200 rules",
      baseline: "for one variant",
      atMost: null,
      rules,
      sides: async () => [quote(24), quote(1)],
    },
    againstMe("Balance", `${ME}/loyalty-points`),
    againstMe("next-tier, 200 orders", `${ME}/next-tier?currency_code=usd`),
    { ...atTill, name: "Recording a till's purchase", atMost: 1.2, rules: [], emails: false },
    { ...atTill, name: "Recording a till's purchase, with rules and emails", atMost: null },
    {
      name: "Document of 2,000 products",
      baseline: "200 products",
      atMost: 12,
      sides: async () => [document(2_000), document(200)],
    },
    {
      name: "Checkout with points, beside a worker",
      baseline: "without the plugin, with adjustments",
      stores: [smallWithWorker, plainWithWorker],
      atMost: 1.05,
      slow: true,
      sides: async () => [checkout(smallWithWorker), checkout(plainWithWorker, "adjustments")],
    },
    {
      name: "Changing a cart that redeems nothing",
      baseline: "without the plugin",
      stores: [small, plain],
      atMost: 1.05,
      sides: async () => [await changing(small), await changing(plain)],
    },
    // In one process. These tell the plugin's share from what Medusa spends on any discount.
    share("Medusa with adjustments", "with no discount", checkout(plain, "adjustments"), "none"),
    share("Medusa with a promotion", "with no discount", checkout(plain, "promotion"), "none"),
    share("points", "with adjustments", checkout(small), "adjustments"),
    share("earning only", "with no discount", checkout(small, "none"), "none"),
    atScale("Preview", preview),
    atScale("Balance", (store) => get(store, `${ME}/loyalty-points`)),
    atScale("History page", (store) => get(store, `${ME}/loyalty-points/history?limit=20`)),
    atScale("Members page", asAdmin("GET", "/admin/loyalty/accounts?limit=20&order=-points")),
    atScale("Idle sweep", asAdmin("POST", "/admin/loyalty/sweep")),
    atScale("Checkout", checkout),
    summing("Overview", ...OVERVIEW),
    summing("Report", "loyalty/report"),
    summing("Report, last 30 days", `loyalty/report?${lastDays(30)}`),
    summing("Insights", "loyalty/insights?lift=false"),
    summing("Insights, last 30 days", `loyalty/insights?lift=false&${lastDays(30)}`),
    summing(
      "Insights, 45 days that ended 100 days ago",
      `loyalty/insights?lift=false&${lastDays(45, 100)}`
    ),
    searching("one member's address", `${fillerId(432)}@example.com`, 1.5),
    searching("a surname", SURNAME, 1.5),
    searching("all members", "example", null),
    // These read whole tables, and so show what gives way first.
    growing("Audit without the summary", "audit?summary=false"),
  ]
}
