import { readFileSync } from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import type { ExecArgs, MedusaContainer } from "@medusajs/framework/types"
import { DAY_MS } from "../../src/core/calendar"
import { loyaltyOf } from "../../src/medusa/services"
import { eventSource } from "../../src/modules/loyalty/shared/outbox"
import { followAccounts } from "../../src/operations/events/publish-events"
import { applyTierEffects } from "../../src/operations/tiers/apply-effects"
import { reviewCustomers } from "../../src/operations/tiers/review"
import { clock } from "../clock"
import { DAYS, planHistory } from "../history/plan"
import { HistoryWriter } from "../history/writer"

const EVENTS = { step_key: "sample-history", held_until: new Date("9999-01-01") }
const LEASE_MS = 20_000

const realNow = (): Date => new Date(performance.timeOrigin + performance.now())

/**
 * Writes the year before `until`, beside the running store. This process turns its own clock back,
 * so that tiers and limits see each day as the store would have. Its events are never sent.
 */
export default async function writeHistory({ container, args }: ExecArgs): Promise<void> {
  const { until }: { until: string } = JSON.parse(readFileSync(args[0], "utf8"))
  const start = new Date(Date.parse(until) - DAYS * DAY_MS)
  const { people, happenings } = planHistory(start)
  const ids = people.map(({ id }) => id)
  const { outbox } = loyaltyOf(container)
  const writer = new HistoryWriter(container)
  const pause = new SweepPause(container)
  const steps = [
    ...people.map((it) => ({ at: it.joined_at, write: () => writer.register(it) })),
    ...happenings.map((it) => ({ at: it.at, write: () => writer.write(it) })),
    ...Array.from({ length: DAYS }, (_, day) => {
      const at = new Date(start.getTime() + (day + 1) * DAY_MS)
      return { at, write: () => writer.expire(at) }
    }),
  ].sort((a, b) => a.at.getTime() - b.at.getTime())

  clock.install()
  await eventSource.run(EVENTS, async () => {
    await writer.open(start)
    for (const { at, write } of steps) {
      await pause.keep()
      clock.resumeAt(at.toISOString())
      await write()
    }
    clock.resumeAt(realNow().toISOString())
    await reviewCustomers(container, ids, { cause: "spend" })
  })
  await applyTierEffects(container, ids)
  await followAccounts(container, await outbox.discard(EVENTS.step_key))
  await outbox.release(EVENTS.step_key)
  await pause.end()
}

/** Holds the lease of the store's sweep, which would write off last spring's points as of today. */
class SweepPause {
  private until = new Date(0)

  constructor(private readonly container: MedusaContainer) {}

  async keep(): Promise<void> {
    const { sweepState } = loyaltyOf(this.container)
    while (this.until.getTime() - realNow().getTime() < LEASE_MS / 2) {
      const until = new Date(realNow().getTime() + LEASE_MS)
      await this.end()
      if (await sweepState.takeLease(realNow(), until)) this.until = until
      else await sleep(500)
    }
  }

  end(): Promise<void> {
    return loyaltyOf(this.container).sweepState.endLease(this.until)
  }
}
