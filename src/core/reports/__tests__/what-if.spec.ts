import { decimal } from "../../decimal"
import type { Offer } from "../../offers/types"
import { GlobalLimits } from "../global-limits"
import { occasionsOf } from "../offer-replay"
import { directionOf } from "../tier-changes"

const on = (day: number) => ({ at: new Date(Date.UTC(2030, 0, day)), key: "" })

it("ends a global limit in the order of time, whatever the order of the replay", () => {
  const [limits, offer] = [new GlobalLimits(), { id: "card", limits: { global: 4 } } as Offer]
  for (const day of [20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 9, 1, 30]) {
    limits.note(offer, { ...on(day), times: 3 })
  }

  expect(limits.findEnd()).toBe(true)
  expect([1, 9, 11].map((day) => limits.left(offer, on(day)))).toEqual([4, 1, 0])
  expect(limits.findEnd()).toBe(false)
})

it("has a birthday each year from the day of the sign-up, and 29 February on the 28th", () => {
  const customer = { id: "ann", birthday: "--02-29", customer_group_ids: [] }
  const registered_at = new Date("2031-02-28T15:00Z")

  const occasions = occasionsOf({ ...customer, registered_at }, new Date("2033-02-27"), "UTC")

  expect(occasions.map(({ type, at }) => [type, at])).toEqual([
    ["signup", registered_at],
    ["birthday", registered_at],
    ["birthday", new Date("2032-02-29")],
  ])
})

it("compares tiers by a ladder that has both, or else by their thresholds", () => {
  const [silver, gold, bronze, star] = Object.entries({
    silver: 100,
    gold: 300,
    bronze: 50,
    star: 900,
  }).map(([id, from]) => ({ id, name: id, thresholds: new Map([["usd", decimal(from)]]) }))
  const move = (from, to, ...ladder) =>
    directionOf(from, to, { ladder: [silver, gold] } as never, { ladder } as never)

  expect(move(silver, silver, bronze, silver)).toBeNull()
  expect(move(gold, silver, bronze, silver)).toBe("lose")
  expect(move(silver, bronze, bronze, star)).toBe("lose")
  expect(move(gold, star, bronze, star)).toBe("gain")
  expect(move(gold, undefined)).toBe("lose")
})
