import { isHeldOut } from "../holdout"
import { comparisonIn } from "../holdout-runs"
import { liftOf } from "../lift"

const CUSTOMERS = Array.from({ length: 4_000 }, (_, n) => `cus_${n}`)
const heldOut = (id, holdout_share) =>
  CUSTOMERS.filter((customer) => isHeldOut({ id, holdout_share }, customer))

describe("who is held out", () => {
  it("is about the share, and stays held out when the share grows", () => {
    const [tenth, half] = [heldOut("loff_a", 0.1), heldOut("loff_a", 0.5)]

    expect(tenth.length / 4_000).toBeCloseTo(0.1, 1)
    expect(half.length / 4_000).toBeCloseTo(0.5, 1)
    expect(tenth.filter((id) => !half.includes(id))).toEqual([])
  })

  it("is drawn anew for each offer", () => {
    const other = new Set(heldOut("loff_b", 0.5))

    expect(heldOut("loff_a", 0.5).filter((id) => other.has(id)).length / 4_000).toBeCloseTo(0.25, 1)
  })

  it.each([null, "lwait_1"])("includes the guest %s, unless there is no holdout", (guest) => {
    expect(isHeldOut({ id: "loff_a", holdout_share: 0.01 }, guest)).toBe(true)
    expect(isHeldOut({ id: "loff_a", holdout_share: 0 }, guest)).toBe(false)
    expect(isHeldOut({ id: "loff_a" }, guest)).toBe(false)
  })
})

describe("the lift", () => {
  /** So many customers, of whom `buyers` spend `amount` each. */
  const group = (customers, buyers, amount) => ({
    customers,
    buyers,
    total: buyers * amount,
    squares: buyers * amount ** 2,
  })

  it("counts those who spent nothing: 30 of 50 buyers against 10 of 50 is 40.00 more", () => {
    const { per_customer, low, high } = liftOf(group(50, 30, 100), group(50, 10, 100))

    expect(per_customer).toBe(40)
    // The standard error is 9.035, and t for 98 degrees of freedom is 1.9845.
    expect([low, high]).toEqual([expect.closeTo(22.07, 2), expect.closeTo(57.93, 2)])
  })

  it("is not told before ten buyers are to be expected in the smaller group", () => {
    expect(liftOf(group(900, 90, 100), group(100, 9, 100))).toBeNull()
    expect(liftOf(group(900, 100, 100), group(100, 0, 0))).not.toBeNull()
    expect(liftOf(group(0, 0, 0), group(0, 0, 0))).toBeNull()
  })
})

describe("the time that is compared", () => {
  const day = (n) => new Date(Date.UTC(2026, 0, n))
  const run = (share, since, until) => ({ share, since: day(since), until: until && day(until) })
  const RUNS = [run(0.1, 1, 10), run(0.2, 10, 15), run(0.2, 20, 25)]
  const compared = (from, to, dates = {}) =>
    comparisonIn({ from: day(from), to: day(to) }, dates, RUNS)

  it("is every run with the span's last share", () => {
    expect(compared(1, 31)).toMatchObject({ share: 0.2, runs: RUNS.slice(1), ended_at: day(25) })
    expect(compared(1, 8)).toMatchObject({ share: 0.1, runs: [RUNS[0]], ended_at: day(8) })
  })

  it("lies within the offer's dates", () => {
    const dates = { publish_at: day(12).toISOString(), expire_at: day(22).toISOString() }

    expect(compared(1, 31, dates)).toMatchObject({
      started_at: day(12),
      from: day(12),
      to: day(22),
    })
  })

  it("is none in a span after the holdout", () => {
    expect(compared(25, 31)).toBeNull()
  })
})
