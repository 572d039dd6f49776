import type { MedusaContainer } from "@medusajs/framework/types"
import type { Program } from "../../core/program"
import { missingIds } from "../../medusa/missing-ids"
import { tiersOf } from "../../medusa/services"
import { invalid } from "../../utils/errors"

/** Checks only the ids that are added, so that a deleted group or channel never blocks a save. */
export async function checkParticipation(
  container: MedusaContainer,
  changes: Partial<Program>,
  before: Program
): Promise<void> {
  const check = async (
    field: "excluded_customer_group_ids" | "sales_channel_ids",
    kind: "sales channel" | "customer group"
  ): Promise<string[]> => {
    const added = (changes[field] ?? []).filter((id) => !before[field].includes(id))
    const [unknown] = await missingIds(container, kind.replace(" ", "_"), added)
    if (unknown) {
      throw invalid(`${field}: There is no ${kind} ${unknown}`)
    }
    return added
  }

  await check("sales_channel_ids", "sales channel")
  const groups = await check("excluded_customer_group_ids", "customer group")

  const ladder = groups.length > 0 ? (await tiersOf(container).snapshot()).ladder : []
  const tier = ladder.find((it) => groups.includes(it.customer_group_id ?? ""))
  if (tier) {
    throw invalid(
      `excluded_customer_group_ids: The tier ${tier.name} puts its members in the group ${tier.customer_group_id}, so that group cannot be excluded.`
    )
  }
}
