import type { MedusaContainer } from "@medusajs/framework/types"
import { translated } from "../../core/listing"
import { displayIdsOf } from "../../medusa/orders/display-ids"
import { loyaltyOf } from "../../medusa/services"
import type { Entry } from "../../wire/points"

export type EntryNames = Required<Pick<Entry, "reward" | "order_display_id" | "external_id">>

/** For each entry, what its customer calls the order or the reward behind it. */
export async function entryNames(
  container: MedusaContainer,
  entries: readonly { id: string }[],
  locale?: string
): Promise<EntryNames[]> {
  const subjects = await loyaltyOf(container).accounts.subjectsOf(entries.map(({ id }) => id))
  const displayIds = await displayIdsOf(
    container,
    subjects.flatMap(({ order_id }) => order_id ?? [])
  )
  const byEntry = new Map(subjects.map((subject) => [subject.id, subject]))
  return entries.map(({ id }) => {
    const { reward, order_id, external_id = null } = byEntry.get(id) ?? {}
    return {
      reward: reward ? { id: reward.id, name: translated(reward, locale).name } : null,
      order_display_id: displayIds.get(order_id ?? "") ?? null,
      external_id,
    }
  })
}
