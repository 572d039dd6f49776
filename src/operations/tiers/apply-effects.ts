import { setTimeout as sleep } from "node:timers/promises"
import type { MedusaContainer } from "@medusajs/framework/types"
import { loggerOf, tiersOf } from "../../medusa/services"
import { updateCustomerGroups } from "../../medusa/tiers/customer-groups"
import { updateTierLinks } from "../../medusa/tiers/links"
import type { Lease } from "../../modules/tier/types"
import { messageOf } from "../../utils/errors"
import { emitNow } from "../events/publish-events"
import { updateOpenCarts } from "./open-carts"

const BUSY_PAUSE_MS = 50
const BUSY_PAUSES = 40

/**
 * Brings links, groups, carts and events up to date with these customers' memberships. It waits
 * only briefly for a customer leased by another worker, since that worker will see the latest
 * review anyway.
 */
export async function applyTierEffects(
  container: MedusaContainer,
  customerIds: string[]
): Promise<void> {
  const { leases: store } = tiersOf(container)
  let left = customerIds
  for (let pauses = 0; left.length > 0 && pauses < BUSY_PAUSES;) {
    const { leases, busy } = await store.take(left, new Date())
    left = busy
    if (leases.length > 0) {
      try {
        await applyLeased(container, leases)
      } catch (error) {
        await store.drop(leases)
        throw error
      }
      left = [...busy, ...(await store.finish(leases))]
    } else if (busy.length > 0) {
      pauses++
      await sleep(BUSY_PAUSE_MS)
    }
  }
}

/** Applies the effects, and leaves a failure to the sweep: the membership is already stored. */
export async function tryTierEffects(
  container: MedusaContainer,
  customerIds: string[]
): Promise<void> {
  try {
    await applyTierEffects(container, customerIds)
  } catch (error) {
    loggerOf(container).warn(
      `The perks of a tier could not be given, and will be tried again: ${messageOf(error)}`
    )
  }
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
