import { promotionsQueryKeys } from "@medusajs/dashboard/hooks"
import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { NewTier } from "../../modules/tier/types"
import { keyOf, useWrite } from "../lib/queries"
import { get, type Page, post, sdk } from "../lib/sdk"
import type { Write } from "./resource"
import { type Tier, TIERS } from "./tiers"

/** The code marks a promotion that a tier's form made, and may therefore retire. */
const OWN_CODE = /^TIER-[0-9A-F]{10}$/

export function hasOwnDiscount(tier: Tier | undefined): boolean {
  return OWN_CODE.test(tier?.promotion?.code ?? "")
}

/** The percentage that was set on a tier. Null if it has none, or a promotion of another kind. */
export function useTierDiscount(tier: Tier | undefined): UseQueryResult<number | null> {
  const id = hasOwnDiscount(tier) ? tier?.promo_id : null
  return useQuery({
    queryKey: keyOf("tier-discount", id),
    staleTime: 0,
    queryFn: async () => {
      const method = id && (await sdk.admin.promotion.retrieve(id)).promotion.application_method
      return method && method.type === "percentage" ? (method.value ?? null) : null
    },
  })
}

async function createDiscount(percent: number): Promise<string> {
  const bytes = [...crypto.getRandomValues(new Uint8Array(5))]
  const { promotion } = await post<{ promotion: { id: string } }>("/admin/promotions", {
    code: `TIER-${bytes.map((it) => it.toString(16).padStart(2, "0")).join("")}`.toUpperCase(),
    type: "standard",
    status: "active",
    application_method: {
      type: "percentage",
      value: percent,
      target_type: "order",
      allocation: "across",
    },
  })
  return promotion.id
}

/** Deactivates the discount that a tier had, once no tier has it. Anyone could use its code then. */
export async function retireDiscount(before: Tier | undefined): Promise<void> {
  if (!before?.promo_id || !hasOwnDiscount(before)) {
    return
  }
  const { tiers } = await get<Page<"tiers", Tier>>(TIERS, { limit: 1_000 })
  if (!tiers.some((it) => it.promo_id === before.promo_id)) {
    await sdk.admin.promotion.update(before.promo_id, { status: "inactive" })
  }
}

/**
 * Creates a tier, or changes the one given. A new `percent` becomes a new promotion, so that open
 * carts are given it, and placed orders keep theirs.
 */
export function useSaveTier(
  before?: Tier
): Write<{ tier: NewTier; percent: number | null }, { tier: Tier }> {
  const path = before ? `${TIERS}/${before.id}` : TIERS
  return useWrite(
    async ({ tier, percent }) => {
      const made = percent === null ? null : await createDiscount(percent)
      const body = { ...tier, promo_id: made ?? tier.promo_id }
      const answer = await post<{ tier: Tier }>(path, body).catch(async (error: unknown) => {
        await (made && sdk.admin.promotion.delete(made))
        throw error
      })
      await retireDiscount(before)
      return answer
    },
    { also: [promotionsQueryKeys.all] }
  )
}
