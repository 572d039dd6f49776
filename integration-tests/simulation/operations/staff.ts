import { rate } from "../../support"
import { DAY, HOUR } from "../model/wallet"
import type { Operation } from "../world"

export const givePoints: Operation = {
  weight: 5,
  async run(world) {
    const { random, loyalty } = world
    const wallet = world.anyShopper()
    const end = random.chance(60) ? world.now + random.between(1, 60) * DAY : undefined
    const adjustment = {
      customer_id: wallet.id,
      points: random.between(1, 100),
      reason: "Goodwill",
      expires_at: end && new Date(end).toISOString(),
      idempotency_key: world.newId("key"),
    }

    await Promise.all([1, 2].map(() => loyalty.adjustments.make(adjustment, world.date)))
    wallet.give(adjustment.points, end ? { end } : wallet.lifetime(world.program.expiry, world.now))
  },
}

export const takePoints: Operation = {
  weight: 5,
  async run(world) {
    const wallet = world.anyShopper()
    const points = Math.max(world.random.pick([wallet.points, wallet.points + 1, 20]), 1)
    const adjustment = { customer_id: wallet.id, points: -points, reason: "Mistake" }

    await world.expecting(
      wallet.spend(points) ? null : "insufficient_points",
      world.loyalty.adjustments.make(adjustment, world.date)
    )
  },
}

export const changeProgram: Operation = {
  weight: 2,
  async run(world) {
    const { random } = world
    const days = random.between(5, 45)
    // An order placed at the very moment of a change would belong to both programs.
    world.now += HOUR
    world.program = {
      ...world.program,
      rates: [rate("usd", { earn_rate: random.pick([0.5, 1, 2]) })],
      release_on: random.pick(["placed", "placed", "paid"]),
      pending_days: random.pick([0, 0, 7]),
      allow_negative_balance: random.chance(50),
      expiry: random.pick([
        null,
        { mode: "age", days },
        { mode: "inactivity", days },
        { mode: "calendar", month: random.between(1, 12), day: random.between(1, 28) },
      ]),
    }
    await world.loyalty.programs.save(world.program, null, world.date)
  },
}
