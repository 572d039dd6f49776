import { shop } from "../../support"
import { addTier, giveTier } from "../../support/tiers"
import { readEntries, sourceOf } from "./entries"
import { readRoutes } from "./routes"

/** All that a program may rely on, one line for each thing. It needs the running store. */
export async function readSurface() {
  const lines = [
    ...readEntries(),
    ...readRoutes(),
    ...readWorkflows(),
    ...readModules(),
    ...(await readQueries()),
  ]
  return [...new Set(lines)].sort()
}

function* readWorkflows() {
  for (const [name, value] of Object.entries(jest.requireActual(sourceOf("./workflows")))) {
    if (typeof value?.["getName"] === "function") {
      yield `workflow ${name} has the id ${value["getName"]()}`
      for (const hook of Object.keys(value["hooks"])) yield `workflow ${name} has the hook ${hook}`
    } else if (name.endsWith("Events")) {
      for (const [key, event] of Object.entries(value)) yield `event ${name}.${key} is ${event}`
    }
  }
}

/** The generated methods that read, and those that the docs name. */
const PUBLIC_METHOD = /^((list|retrieve)[A-Z]\w+|heldTier)$/

function* readModules() {
  for (const folder of ["loyalty", "tier"]) {
    const entry = jest.requireActual(sourceOf(`./modules/${folder}`))
    const key = entry[`${folder.toUpperCase()}_MODULE`]
    yield `module ${folder} has the key ${key}`
    for (const name of Object.keys(entry.default.linkable)) yield `module ${key} links ${name}`
    for (let it = shop.container.resolve(key); it; it = Object.getPrototypeOf(it)) {
      for (const name of Object.getOwnPropertyNames(it)) {
        if (PUBLIC_METHOD.test(name)) yield `module ${key} has the method ${name}`
      }
    }
  }
}

/** Each entity with its links. Only a field that comes back with a record behind it counts. */
const LINKS = {
  customer: ["loyalty_account", "tier"],
  order: ["loyalty_purchase"],
  loyalty_account: ["customer"],
  loyalty_entry: [],
  loyalty_purchase: ["order"],
  tier: ["tier_rules", "customers", "promotion", "customer_group"],
}

async function readQueries() {
  const shopper = await shop.shopper({ points: 1 })
  const { customer_group } = await shop.admin.post("/admin/customer-groups", { name: "Surface" })
  const promotion = await shop.catalog.promotion({ percent: 5 })
  const perks = { promo_id: promotion.id, customer_group_id: customer_group.id }
  await giveTier(shopper, await addTier("Surface", 900_000, perks))
  await shopper.buy([{ price: 10 }])

  const lines = []
  for (const [entity, links] of Object.entries(LINKS)) {
    const isOurs = /^(loyalty|tier)/.test(entity)
    const fields = ["id", ...(isOurs ? ["*"] : []), ...links.map((link) => `${link}.*`)]
    const { data } = await shop.container.resolve("query").graph({ entity, fields })
    for (const row of data) {
      const own = isOurs ? Object.keys(row).filter((key) => !links.includes(key)) : []
      const linked = links.flatMap((link) =>
        Object.keys([row[link]].flat()[0] ?? {})
          .filter((key) => key === "id" || /^(loyalty|tier)/.test(link))
          .map((key) => `${link}.${key}`)
      )
      lines.push(...[...own, ...linked].map((field) => `query ${entity} gives ${field}`))
    }
  }
  return lines
}
