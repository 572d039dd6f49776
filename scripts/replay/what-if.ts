import type { Api } from "../../demo/api"
import { step } from "../../demo/progress"
import type { Comparison } from "../../src/operations/reports/simulate"
import { checkCount, grouped } from "./books"
import type { Check } from "./play"
import type { Sale } from "./sales"
import { readTiers } from "./tiers"

/** Proposes the tiers that the replay really ran with. The what-if must come to the same. */
export async function checkWhatIf(
  admin: Api,
  ladder: object[],
  sales: Sale[],
  earned: number
): Promise<Check[]> {
  const { simulation } = await step("The what-if", () =>
    admin.post<{ simulation: Comparison }>("/admin/loyalty/simulations", { tiers: ladder })
  )
  const { points, customers_by_tier, customers_without_tier } = simulation.proposed
  console.log(
    `It gives ${grouped(points)} points, and ${grouped(customers_without_tier)} customers no tier.`
  )

  const tiers = await readTiers(admin)
  const customers = new Set(sales.map((sale) => sale.customer)).size
  const members = tiers.reduce((total, tier) => total + tier.member_count, 0)
  return [
    checkCount(
      "the what-if of today's settings gives the points earned",
      simulation.current.points,
      earned
    ),
    checkCount("the what-if of the same tiers, proposed anew, does too", points, earned),
    checkCount(
      "it leaves the same customers without a tier",
      customers_without_tier,
      customers - members
    ),
    ...tiers.map(({ name, member_count }) =>
      checkCount(`it gives "${name}" its real members`, customers_by_tier[name], member_count)
    ),
  ]
}
