import type { MedusaContainer } from "@medusajs/framework/types"
import {
  type Availability,
  availabilityOf,
  hasAudience,
  type Listing,
  type Member,
  translated,
} from "../../core/listing"
import { isHeldOut } from "../../core/offers/holdout"
import type { Listed, Listings } from "../../modules/loyalty/shared/listings"
import { type ListingProblem, problemsOf, withoutBroken } from "./problems"

/** A reward or an offer as staff see it. */
export type ListingView<Item> = Item &
  Omit<Availability, "eligible"> & {
    /** How often it has been given to all customers together. */
    total_fulfillments: number
    /** Why it cannot give what it promises. Shoppers are not shown one that has a problem. */
    problem: ListingProblem | null
    created_at: string
    updated_at: string
  }

/** A reward or an offer as one customer sees it. */
export type MemberView<Item> = Item & Availability & { fulfillment_count: number }

export async function viewsOf<Item extends Listing>(
  container: MedusaContainer,
  listed: Listed<Item>[]
): Promise<ListingView<Item>[]> {
  const problems = await problemsOf(
    container,
    listed.map(({ item }) => item)
  )
  return listed.map(({ item, usage, created_at, updated_at }, at) => {
    const { eligible: _, ...availability } = availabilityOf(item, usage, null, new Date())
    return {
      ...item,
      ...availability,
      total_fulfillments: usage.global,
      problem: problems[at],
      created_at: created_at.toISOString(),
      updated_at: updated_at.toISOString(),
    }
  })
}

export function memberViewOf<Item extends Listing>(
  { item, usage, own_total }: Listed<Item>,
  member: Member | null,
  { now, locale }: { now: Date; locale?: string }
): MemberView<Item> {
  return {
    ...translated(item, locale),
    ...availabilityOf(item, usage, member, now),
    fulfillment_count: own_total,
  }
}

/** The rewards or offers for someone who is not signed in: visible, and with no audience or holdout. */
export async function openToAll<Item extends Listing>(
  container: MedusaContainer,
  listings: Listings<Item>,
  locale: string | undefined
): Promise<(Item & Omit<Availability, "eligible">)[]> {
  const now = new Date()
  const open = (await listings.all({}, null))
    .filter(({ item }) => !hasAudience(item) && !isHeldOut(item, null))
    .map(({ item, usage }) => {
      const { eligible: _, ...availability } = availabilityOf(item, usage, null, now)
      return { ...translated(item, locale), ...availability }
    })
    .filter((view) => view.visible_status === "visible")
  return withoutBroken(container, open)
}
