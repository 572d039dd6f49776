import type { MedusaContainer } from "@medusajs/framework/types"
import { translated } from "../../core/listing"
import { loyaltyOf } from "../../medusa/services"
import type { Entry } from "../../modules/loyalty/ledger/entries"

export type EntryWithOffer = Entry & { offer: { id: string; name: string } | null }

/** Adds to each entry the offer that gave its points, or that gave them the highest multiplier. */
export async function withOffers(
  container: MedusaContainer,
  entries: readonly Entry[],
  locale?: string
): Promise<EntryWithOffer[]> {
  const { awards } = loyaltyOf(container)
  const earnedBy = ({ type, reference, purchase_id }: Entry): string | null =>
    type === "earn" && !reference ? purchase_id : null
  const purchaseIds = entries.flatMap((entry) => earnedBy(entry) ?? [])
  const multiplied = purchaseIds.length > 0 ? await awards.multipliersOn(purchaseIds) : []
  const offerIds = entries.map((entry) =>
    entry.reference === "offer"
      ? entry.reference_id
      : multiplied.find(({ used_by }) => used_by === earnedBy(entry))?.offer_id
  )
  const wanted = offerIds.flatMap((id) => id ?? [])
  const offers = wanted.length > 0 ? await awards.texts(wanted) : []
  return entries.map((entry, index) => {
    const offer = offers.find(({ id }) => id === offerIds[index])
    return {
      ...entry,
      offer: offer ? { id: offer.id, name: translated(offer, locale).name } : null,
    }
  })
}
