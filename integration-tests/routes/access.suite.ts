import { shop, unique } from "../support"
import { ROUTES } from "./routes"
import { BODIES, OPEN, SHARED, WITHOUT_ACTOR } from "./samples"

const admin = ROUTES.filter((route) => route.isAdmin)
const store = ROUTES.filter((route) => !route.isAdmin)

/** Ways in which `fields=` could lead from a customer's own data to someone else's, or to staff's. */
const WALKS = [
  "*",
  "+actor_id",
  "+reason",
  "*customer",
  "*account.customer",
  "*customer.groups.customers",
  "*order.customer.groups.customers",
  "*customer.tier.customers",
  "*tier.customers",
  "*region.carts",
  "*region.orders",
  "*sales_channel.carts",
  "*customer.loyalty_account.entries",
]

it("knows every route that the samples name", () => {
  const names = ROUTES.map((route) => route.name)
  expect(names).toEqual(expect.arrayContaining([...OPEN, ...WITHOUT_ACTOR, ...Object.keys(BODIES)]))
})

it.each(admin)("$name needs an admin", async (route) => {
  for (const api of [shop.visitor, (await shop.shopper()).api]) {
    expect((await api.send(route.method, route.pathWith("any"))).status).toBe(401)
  }
})

it.each(admin.filter(({ method, name }) => method !== "GET" && !WITHOUT_ACTOR.includes(name)))(
  "$name records who acted",
  async (route) => {
    const shopper = await shop.shopper({ points: 1_000 })
    const { id } = await shop.container
      .resolve("user")
      .createUsers({ email: `${unique("staff")}@example.com` })
    const [path, body] = [await route.pathFor(shopper), await route.bodyFor(shopper)]

    const answer = await shop.admin.signedInAs("user", id).send(route.method, path, body)

    expect([answer.status < 300, answer.body]).toEqual([true, expect.anything()])
    expect(await shop.tablesMentioning(id)).not.toEqual([])
  }
)

it.each(store)("$name needs a customer, unless it is open", async (route) => {
  for (const api of [shop.visitor, shop.visitor.signedInAs("user", shop.adminId)]) {
    const isOpen = OPEN.includes(route.name)
    const path = isOpen ? await route.pathFor(await shop.shopper()) : route.pathWith("any")
    const { status } = await api.send(route.method, `${path}?${await route.query()}`)
    expect(status).toBe(isOpen ? 200 : 401)
  }
})

it.each(store.filter(({ name }) => name !== "GET /store/loyalty/program"))(
  "$name refuses the token of a deleted customer",
  async (route) => {
    const shopper = await shop.shopper({ points: 1_000 })
    const [path, body] = [await route.pathFor(shopper), await route.bodyFor(shopper)]

    await shop.container.resolve("customer").softDeleteCustomers([shopper.id])

    expect((await shopper.api.send(route.method, path, body)).status).toBe(401)
  }
)

it.each(
  store.filter(
    ({ name, subjects }) => !OPEN.includes(name) && subjects.some((it) => !SHARED.includes(it))
  )
)("$name does not find what is another customer's", async (route) => {
  const [owner, other] = [
    await shop.shopper({ points: 1_000 }),
    await shop.shopper({ points: 1_000 }),
  ]

  const { status } = await other.api.send(
    route.method,
    await route.pathFor(owner),
    await route.bodyFor(other)
  )

  expect(status).toBe(404)
})

describe("whatever the query asks for", () => {
  let stranger, secrets, group

  beforeAll(async () => {
    stranger = await shop.shopper()
    const { entry } = await shop.adjust(stranger, 100)
    const order = await stranger.buy([{ price: 100 }])
    secrets = [stranger.id, stranger.email, entry.id, order.id, shop.adminId, "Goodwill"]
    group = (await shop.admin.post("/admin/customer-groups", { name: "Regulars" })).customer_group
  })

  it.each(store)("$name shows nothing of other customers or of staff", async (route) => {
    const shopper = await shop.shopper({ points: 1_000 })
    await shop.admin.post(`/admin/customer-groups/${group.id}/customers`, {
      add: [stranger.id, shopper.id],
    })
    if (route.method === "GET") await shop.recordPurchase(shopper, 10)
    const path = await route.pathFor(shopper)
    const queries = [
      "",
      `customer_id=${stranger.id}`,
      ...WALKS.map((walk) => `fields=${encodeURIComponent(walk)}`),
    ]

    for (const query of queries) {
      const { status, body } = await shopper.api.send(
        route.method,
        `${path}?${await route.query()}&${query}`,
        await route.bodyFor(shopper)
      )

      const shown = secrets.filter(
        (secret) => status < 400 && JSON.stringify(body).includes(secret)
      )
      expect({ query, shown, failed: status >= (query ? 500 : 400) }).toEqual({
        query,
        shown: [],
        failed: false,
      })
    }
  })
})
