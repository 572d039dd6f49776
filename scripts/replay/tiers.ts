import type { Api } from "../../demo/api"
import type { Shop } from "../../demo/shop"
import { checkCount, grouped } from "./books"
import type { Options } from "./options"
import type { Check } from "./play"

interface Tier {
  name: string
  member_count: number
}

export function ladderFor({ currency }: Shop, { tiers, multipliers }: Options): object[] {
  return tiers.map((threshold, index) => ({
    name: `From ${grouped(threshold)}`,
    earn_multiplier: multipliers[index],
    tier_rules: [{ currency_code: currency, min_purchase_value: threshold }],
  }))
}

export async function createTiers(admin: Api, ladder: object[]): Promise<void> {
  for (const tier of ladder) await admin.post("/admin/tiers", tier)
}

export async function readTiers(admin: Api): Promise<Tier[]> {
  return (await admin.get<{ tiers: Tier[] }>("/admin/tiers?limit=1000")).tiers
}

/** Prints the members of each tier, and checks them if they are known. */
export async function checkMembers(admin: Api, expected?: number[]): Promise<Check[]> {
  const tiers = await readTiers(admin)
  for (const tier of tiers) console.log(`${tier.name}: ${grouped(tier.member_count)} members.`)
  return (expected ?? []).map((count, index) => {
    const { name, member_count } = tiers[index]
    return checkCount(`the tier "${name}" has the members expected`, member_count, count)
  })
}
