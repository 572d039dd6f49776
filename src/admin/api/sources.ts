import { queryKeys } from "../lib/queries"
import { get, type ListQuery, type Page } from "../lib/sdk"
import type { PickerSource } from "../components/picker"
import type { Reward } from "./listings"
import { LOYALTY } from "./resource"
import { listTiers } from "./tiers"

type Option = { value: string; label: string }

export type Source = PickerSource<Page<"options", Option>>

/** The records of a list route, as the options of a picker. */
function source<Name extends string, Item extends { id: string }>(
  name: Name,
  list: (query: ListQuery & { id?: string | string[] }) => Promise<Page<Name, Item>>,
  labelOf: (item: Item) => string
): Source {
  return {
    queryKey: [...queryKeys("options").all, name],
    queryFn: async (query) => {
      const page = await list(query)
      const items: Item[] = page[name]
      const options = items.map((item) => ({ value: item.id, label: labelOf(item) }))
      return { options, count: page.count, offset: page.offset, limit: page.limit }
    },
    getOptions: ({ options }) => options,
  }
}

function named(name: string, field: string, filter: object = {}): Source {
  return source<string, { id: string } & Record<string, string>>(
    name,
    (query) =>
      get(`/admin/${name.replace("_", "-")}`, { ...query, ...filter, fields: `id,${field}` }),
    (item) => item[field]
  )
}

type Variant = { id: string; title: string; product?: { title: string } }

const MOST = 1_000

export const SOURCES = {
  products: named("products", "title"),
  categories: named("product_categories", "name"),
  collections: named("collections", "title"),
  groups: named("customer_groups", "name"),
  channels: named("sales_channels", "name"),
  customers: named("customers", "email", { has_account: true }),
  variants: source<"variants", Variant>(
    "variants",
    (query) => get("/admin/product-variants", { ...query, fields: "id,title,product.title" }),
    ({ title, product }) => (product ? `${product.title} · ${title}` : title)
  ),
  tiers: source(
    "tiers",
    ({ id, ...query }) => listTiers(id ? { limit: MOST } : query),
    (tier) => tier.name
  ),
  rewards: source<"rewards", Reward>(
    "rewards",
    ({ id, ...query }) =>
      get(`${LOYALTY}/rewards`, { ...(id ? { limit: MOST } : query), fields: "name" }),
    (reward) => reward.name
  ),
} satisfies Record<string, Source>
