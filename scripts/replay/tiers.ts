import type { Api } from "../../demo/api"
import type { Shop } from "../../demo/shop"
import { checkCount, grouped } from "./books"
import type { Check } from "./play"

/** With no perks, so that the points stay those of the plain program. */
export async function createTiers({ admin, currency }: Shop, thresholds: number[]): Promise<void> {
  for (const threshold of thresholds) {
    await admin.post("/admin/tiers", {
      name: `From ${grouped(threshold)}`,
      tier_rules: [{ currency_code: currency, min_purchase_value: threshold }],
    })
  }
}

/** Prints the members of each tier, and checks them if they are known. */
export async function checkMembers(admin: Api, expected?: number[]): Promise<Check[]> {
  const { tiers } = await admin.get<{ tiers: { name: string; member_count: number }[] }>(
    "/admin/tiers?limit=1000"
  )
  for (const tier of tiers) console.log(`${tier.name}: ${grouped(tier.member_count)} members.`)
  return (expected ?? []).map((count, index) => {
    const { name, member_count } = tiers[index]
    return checkCount(`the tier "${name}" has the members expected`, member_count, count)
  })
}
