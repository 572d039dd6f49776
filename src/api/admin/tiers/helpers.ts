import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { countMembers } from "../../../medusa/internals/count-members"
import { graph, tiersOf } from "../../../medusa/services"
import { findTier } from "../../../modules/tier/ladder"
import type { TierRecord } from "../../../modules/tier/types"
import type { Page, Paging } from "../../../utils/sql"

interface Details {
  id: string
  created_at: Date
  updated_at: Date
  promotion: { id: string; code: string; status: string; is_automatic: boolean } | null
  customer_group: { id: string; name: string } | null
}

type DetailedTier = TierRecord & Details

export type AdminTier = DetailedTier & { member_count: number }

const DETAILS = [
  "id",
  "created_at",
  "updated_at",
  ...["id", "code", "status", "is_automatic"].map((field) => `promotion.${field}`),
  "customer_group.id",
  "customer_group.name",
]

const CUSTOMER_FIELDS = [
  "id",
  "email",
  "first_name",
  "last_name",
  "company_name",
  "phone",
  "has_account",
  "created_at",
  "updated_at",
]

export async function withDetails(
  container: MedusaContainer,
  tiers: readonly TierRecord[]
): Promise<DetailedTier[]> {
  const filters = { id: tiers.map((tier) => tier.id) }
  const details = await graph<Details>(container, { entity: "tier", fields: DETAILS, filters })
  return tiers.flatMap((tier) =>
    details
      .filter(({ id }) => id === tier.id)
      .map(({ promotion = null, customer_group = null, ...rest }) => ({
        ...rest,
        ...tier,
        promotion,
        customer_group,
      }))
  )
}

export async function withMemberCount(
  container: MedusaContainer,
  tier: DetailedTier
): Promise<AdminTier> {
  const member_count =
    (await countMembers(container, tier.id)) ??
    (await customersOf(container, tier.id, { limit: 1, offset: 0 })).count
  return { ...tier, member_count }
}

export async function readTier(container: MedusaContainer, id: string): Promise<AdminTier> {
  const { ladder } = await tiersOf(container).snapshot()
  const [tier] = await withDetails(container, [findTier(ladder, id)])
  return withMemberCount(container, tier)
}

/** A tier's members. It queries customers, since the link's own rows include deleted customers. */
export async function customersOf(
  container: MedusaContainer,
  tierId: string,
  { q, limit, offset, order = "-id" }: Paging & { q?: string }
): Promise<Page<object>> {
  const direction = order.startsWith("-") ? "DESC" : "ASC"
  const { data, metadata } = await container.resolve(ContainerRegistrationKeys.QUERY).graph({
    entity: "customer",
    fields: CUSTOMER_FIELDS,
    filters: { tier: { id: tierId }, ...(q && { q }) },
    pagination: {
      skip: offset,
      take: limit,
      order: { [order.replace(/^-/, "")]: direction, id: direction },
    },
  })
  return { rows: data, count: metadata?.count ?? 0 }
}
