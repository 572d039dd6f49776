import { program } from "../../__tests__/fixtures"
import { termsOf } from "../../earning"
import { divideDue, fitPaidPart, releaseDate, releasedPoints } from "../release"

const june = (day) => new Date(Date.UTC(2025, 5, day))

describe("pending points of an order placed on 1 June", () => {
  it.each([
    { release_on: "placed", pending_days: 0, paid: null, release: june(1) },
    { release_on: "placed", pending_days: 14, paid: june(5), release: june(15) },
    { release_on: "paid", pending_days: 14, paid: null, release: null },
    { release_on: "paid", pending_days: 14, paid: june(5), release: june(19) },
  ])(
    "wait $pending_days days after it is $release_on: $release",
    ({ paid, release, ...settings }) => {
      expect(releaseDate(termsOf(program(settings), "usd"), june(1), paid)).toEqual(release)
    }
  )

  it("are earned from the moment of their release", () => {
    expect(divideDue(100, 0, june(15), june(14))).toEqual({ earned: 0, pending: 100 })
    expect(divideDue(100, 0, june(15), june(15))).toEqual({ earned: 100, pending: 0 })
  })

  it("stay earned once released, and are cut before those that are", () => {
    expect(divideDue(120, 100, null, june(20))).toEqual({ earned: 100, pending: 20 })
    expect(divideDue(80, 100, null, june(20))).toEqual({ earned: 80, pending: 0 })
  })
})

describe("the part of an order that was paid before goods were added", () => {
  const part = { points: 100, paid: 100, release_at: june(15).toISOString() }

  it("is released on its own date", () => {
    expect([june(14), june(15)].map((now) => releasedPoints([part], now))).toEqual([0, 100])
  })

  it("shrinks with the order's points and with the money that is still held", () => {
    expect(fitPaidPart(part, 1_000, 500).points).toBe(100)
    expect(fitPaidPart(part, 60, 100).points).toBe(60)
    expect(fitPaidPart(part, 1_000, 25).points).toBe(25)
  })
})
