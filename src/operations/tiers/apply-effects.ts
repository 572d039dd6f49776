import { setTimeout as sleep } from "node:timers/promises"
import type { MedusaContainer } from "@medusajs/framework/types"
import { loggerOf, tiersOf } from "../../medusa/services"
import { regroupingOf, updateCustomerGroups } from "../../medusa/tiers/customer-groups"
import { updateTierLinks } from "../../medusa/tiers/links"
import type { Lease } from "../../modules/tier/types"
import { messageOf } from "../../utils/errors"
import { emitNow } from "../events/publish-events"
import { cartsToUpdate, updateOpenCarts } from "./open-carts"

const BUSY_PAUSE_MS = 50
const BUSY_PAUSES = 40

/** Repricing one cart takes as long as all the rest of a batch. */
const CART_OWNERS_IN_A_BATCH = 2

/**
 * Brings links, groups, carts and events up to date with these customers' memberships. It waits
 * only briefly for a customer leased by another worker, since that worker will see the latest
 * review anyway. It updates the carts of at most `maxCartOwners` customers, and returns the others.
 */
export async function applyTierEffects(
  container: MedusaContainer,
  customerIds: string[],
  maxCartOwners = Infinity
): Promise<string[]> {
  const { leases: store } = tiersOf(container)
  const postponed: string[] = []
  let left = customerIds
  for (let pauses = 0; left.length > 0 && pauses < BUSY_PAUSES;) {
    const { leases, busy } = await store.take(left, new Date())
    left = busy
    if (leases.length > 0) {
      let due = leases
      try {
        if (leases.length > maxCartOwners) {
          const owners = await cartOwners(container, leases)
          const later = customerIds.filter((id) => owners.has(id)).slice(maxCartOwners)
          due = leases.filter((lease) => !later.includes(lease.customer_id))
          await store.drop(leases.filter((lease) => later.includes(lease.customer_id)))
          postponed.push(...later)
        }
        await applyLeased(container, due)
      } catch (error) {
        await store.drop(due)
        throw error
      }
      left = [...busy, ...(await store.finish(due))]
    } else if (busy.length > 0) {
      pauses++
      await sleep(BUSY_PAUSE_MS)
    }
  }
  return postponed
}

/** Applies the effects, and leaves a failure to the sweep: the membership is already stored. */
export async function tryTierEffects(
  container: MedusaContainer,
  customerIds: string[]
): Promise<void> {
  await applyTierEffects(container, customerIds).catch((error: unknown) => warn(container, error))
}

/** As `tryTierEffects`, within the bounds of a job's batch. Returns those left for the next. */
export function trySomeTierEffects(
  container: MedusaContainer,
  customerIds: string[]
): Promise<string[]> {
  return applyTierEffects(container, customerIds, CART_OWNERS_IN_A_BATCH).catch(
    (error: unknown) => {
      warn(container, error)
      return []
    }
  )
}

function warn(container: MedusaContainer, error: unknown): void {
  loggerOf(container).warn(
    `The perks of a tier could not be given, and will be tried again: ${messageOf(error)}`
  )
}

async function cartOwners(container: MedusaContainer, leases: Lease[]): Promise<Set<string>> {
  const carts = await cartsToUpdate(container, leases, await regroupingOf(container, leases))
  return new Set(carts.map((cart) => cart.customer_id))
}

async function applyLeased(container: MedusaContainer, leases: Lease[]): Promise<void> {
  await updateTierLinks(container, leases)
  const regrouped = await updateCustomerGroups(container, leases)
  await updateOpenCarts(container, leases, regrouped)
  const events = leases.flatMap((lease) => lease.outbox)
  if (events.length > 0) {
    await emitNow(container, events)
  }
}
