// Awards that need no purchase. Each function that gives them is idempotent, and returns how many
// it gave.
import type { MedusaContainer } from "@medusajs/framework/types"
import { localDay, type LocalDay, startOfDay } from "../../core/calendar"
import { daysBefore, isBirthday } from "../../core/offers/birthdays"
import { SIGNUP_KEY } from "../../core/offers/offer-terms"
import type { Offer } from "../../core/offers/types"
import { isEarning } from "../../core/program"
import { findCustomers } from "../../medusa/customers"
import { loyaltyOf } from "../../medusa/services"
import type { Occasion } from "../../modules/loyalty/offers/awards"
import type { Listed } from "../../modules/loyalty/shared/listings"
import type { Trigger } from "../../wire/offers"
import { noteAddress } from "../accounts/addresses"
import { publishEvents } from "../events/publish-events"
import { isMember } from "../members/membership"
import { canReceive, eligibleOffers } from "./eligibility"

export async function offersOn(
  container: MedusaContainer,
  type: Trigger["type"],
  customerId: string | null
): Promise<Listed<Offer>[]> {
  const listed = await loyaltyOf(container).offers.all({}, customerId)
  return listed.filter(({ item }) => item.trigger.type === type)
}

/** The offers among `listed` that pay a customer for something that happened at `at`. */
export async function payingOffers(
  container: MedusaContainer,
  customerId: string,
  listed: readonly Listed<Offer>[],
  at: Date
): Promise<Occasion["offers"]> {
  const existing = listed.filter(({ created_at }) => created_at <= at)
  if (existing.length === 0 || !(await earnsFor(container, customerId, at))) {
    return []
  }
  const paying: Offer[] = []
  for (const offer of await eligibleOffers(container, customerId, existing, at)) {
    if (await canReceive(container, customerId, offer.award)) {
      paying.push(offer)
    }
  }
  return paying
}

/** Whether the program paid this customer at `at`, and has since neither lost them nor wound down. */
async function earnsFor(container: MedusaContainer, id: string, at: Date): Promise<boolean> {
  const { programs } = loyaltyOf(container)
  const [then, today] = await Promise.all([programs.at(at), programs.current()])
  return (
    !!then &&
    isEarning(then) &&
    today.earning_enabled &&
    (await isMember(container, id, { program: then, at: [at] })) &&
    (await isMember(container, id, { program: today }))
  )
}

/** When a customer registered. Undefined for a guest or a deleted customer. */
export async function joinedAt(container: MedusaContainer, id: string): Promise<Date | undefined> {
  const [customer] = await findCustomers(container, [id])
  return customer?.has_account ? new Date(customer.created_at) : undefined
}

export async function pay(
  container: MedusaContainer,
  occasion: Omit<Occasion, "offers">,
  listed: readonly Listed<Offer>[],
  at: Date
): Promise<number> {
  const offers = await payingOffers(container, occasion.customer_id, listed, at)
  const given = await loyaltyOf(container).awards.give({ ...occasion, offers }, new Date())
  if (given.length > 0) {
    await publishEvents(container)
  }
  return given.length
}

export async function awardSignup(
  container: MedusaContainer,
  customer_id: string
): Promise<number> {
  const listed = await offersOn(container, "signup", customer_id)
  const at = listed.length > 0 && (await joinedAt(container, customer_id))
  if (!at) {
    return 0
  }
  await noteAddress(container, customer_id)
  return pay(container, { customer_id, key: SIGNUP_KEY }, listed, at)
}

/**
 * Gives the birthday awards of today, or of `earlierDay`. The key includes the year, so a changed
 * birthday does not pay twice in one year.
 */
export async function awardBirthday(
  container: MedusaContainer,
  customer_id: string,
  earlierDay?: LocalDay
): Promise<number> {
  const { profiles, programs } = loyaltyOf(container)
  const listed = await offersOn(container, "birthday", customer_id)
  if (listed.length === 0) {
    return 0
  }
  const [{ birthday }, { time_zone }] = await Promise.all([
    profiles.get(customer_id),
    programs.current(),
  ])
  const now = new Date()
  const day = earlierDay ?? localDay(now, time_zone)
  if (!birthday || !isBirthday(birthday, day) || !(await joinedAt(container, customer_id))) {
    return 0
  }
  const endOfDay = startOfDay(daysBefore(day, -1), time_zone).getTime() - 1
  const at = new Date(Math.min(now.getTime(), endOfDay))
  return pay(container, { customer_id, key: `birthday:${day.year}` }, listed, at)
}
