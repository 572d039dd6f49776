import type { HttpTypes } from "@medusajs/types"
import type { QueryKey } from "@tanstack/react-query"
import { keyOf } from "../lib/queries"
import { get, type ListQuery, type Page } from "../lib/sdk"
import type { Translate } from "../lib/text"
import type { Reward } from "./listings"
import { LOYALTY } from "./resource"
import type { Tier } from "./tiers"

type Options = Page<"options", { value: string; label: string; disabled?: boolean }>

/** Where a picker finds its options. The server searches and pages them. */
export interface Source {
  queryKey: QueryKey
  queryFn: (query: ListQuery & { id?: string | string[] }) => Promise<Options>
  getOptions: (answer: Options) => Options["options"]
}

/** The records of a list route, as the options of a picker. */
function source<Name extends string, Item extends { id: string }>(
  name: Name,
  list: (query: ListQuery & { id?: string | string[] }) => Promise<Page<Name, Item>>,
  labelOf: (item: Item) => string,
  isDisabled?: (item: Item) => boolean
): Source {
  return {
    queryKey: keyOf("options", name),
    queryFn: async (query) => {
      const page = await list(query)
      const items: Item[] = page[name]
      const options = items.map((item) => ({
        value: item.id,
        label: labelOf(item),
        disabled: isDisabled?.(item),
      }))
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
  tags: named("product_tags", "value"),
  types: named("product_types", "value"),
  groups: named("customer_groups", "name"),
  channels: named("sales_channels", "name"),
  customers: named("customers", "email", { has_account: true }),
  variants: source<"variants", Variant>(
    "variants",
    (query) => get("/admin/product-variants", { ...query, fields: "id,title,product.title" }),
    ({ title, product }) => (product ? `${product.title} · ${title}` : title)
  ),
  tiers: source<"tiers", Tier>(
    "tiers",
    ({ id, ...query }) => get("/admin/tiers", id ? { limit: MOST } : query),
    (tier) => tier.name
  ),
  rewards: source<"rewards", Reward>(
    "rewards",
    ({ id, ...query }) =>
      get(`${LOYALTY}/rewards`, { ...(id ? { limit: MOST } : query), fields: "name" }),
    (reward) => reward.name
  ),
} satisfies Record<string, Source>

/** An automatic promotion is listed with the reason why it cannot be a tier's perk. */
export function perkPromotions(t: Translate): Source {
  return source<"promotions", HttpTypes.AdminPromotion>(
    "promotions",
    (query) => get("/admin/promotions", query),
    ({ id, code = id, is_automatic }) =>
      is_automatic ? t("tiers.form.promotionAutomatic", { code }) : code,
    ({ is_automatic }) => !!is_automatic
  )
}

/** Registered customers and guests, who can share an address, apart from one. */
export function otherCustomers(t: Translate, exceptId: string): Source {
  const all = source<"customers", HttpTypes.AdminCustomer>(
    "customers",
    (query) => get("/admin/customers", { ...query, fields: "id,email,has_account" }),
    ({ email, has_account }) => (has_account ? email : t("merge.guest", { email })),
    ({ id }) => id === exceptId
  )
  return { ...all, queryKey: keyOf("options", "other_customers", exceptId) }
}
