import { latest, localDay, startOfDay } from "../../core/calendar"
import { birthdaysOn, daysBefore } from "../../core/offers/birthdays"
import { customerChanges } from "../../medusa/customers"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { ChangeSource } from "../../utils/changes"
import { awardBirthday, awardSignup, offersOn } from "../offers/occasions"
import { awardTiers } from "../offers/tier-awards"
import { scanSettled } from "./scan"
import { BATCH, type SweepRun } from "./sweep-run"

/** A birthday on which no sweep ran is still paid within this many days. */
const BIRTHDAY_GRACE_DAYS = 7

const HOUR_MS = 3_600_000

/** Gives the sign-up awards whose event was lost. */
export function sweepSignups(run: SweepRun): Promise<number> {
  return sweepCustomers(run, "signup", awardSignup, customerChanges(run.container, "registered"))
}

/** Gives and takes back the tier awards whose event was lost. */
export function sweepTierAwards(run: SweepRun): Promise<number> {
  return sweepCustomers(run, "tier_reached", awardTiers, (changed, afterId, limit) =>
    tiersOf(run.container).heldTiers.changed(changed, afterId, limit)
  )
}

async function sweepCustomers(
  run: SweepRun,
  trigger: "signup" | "tier_reached",
  award: typeof awardSignup,
  source: ChangeSource
): Promise<number> {
  const hasOffers = (await offersOn(run.container, trigger, null)).length > 0
  return scanSettled(
    run,
    `${trigger}_awards`,
    hasOffers ? source : async () => [],
    async (changes) => {
      let given = 0
      for (const id of new Set(changes.map((change) => change.subject_id))) {
        given += await run.attempt(trigger, id, () => award(run.container, id))
      }
      return given
    }
  )
}

/** Checks today's birthdays every hour and whenever an offer changes, and missed birthdays once. */
export async function sweepBirthdays(run: SweepRun): Promise<number> {
  const { container, now } = run
  const { profiles, programs } = loyaltyOf(container)
  const offers = await offersOn(container, "birthday", null)
  if (offers.length === 0) {
    return 0
  }
  const { time_zone } = await programs.current()
  const recheck = [new Date(now.getTime() - HOUR_MS), ...offers.map((it) => it.updated_at)]
  let given = 0
  for (let back = 0; back <= BIRTHDAY_GRACE_DAYS; back++) {
    const day = daysBefore(localDay(now, time_zone), back)
    const since = latest(startOfDay(day, time_zone), ...(back === 0 ? recheck : []))
    given += await run.drain(
      "birthday",
      (except) => profiles.celebrating(birthdaysOn(day), since, BATCH, except),
      async (id) => {
        const count = await awardBirthday(container, id, day)
        await profiles.noteBirthdayChecked(id, now)
        return count
      }
    )
  }
  return given
}
