import fc from "fast-check"
import { DAY_MS } from "../../calendar"
import { toNumber } from "../../decimal"
import { entitlementAt, entitlementsOf, tierFor } from "../entitlements"
import { progressOf } from "../progress"
import { NEW_MEMBER, reviewMember } from "../review"
import { horizon } from "../window"
import { rules, spend, tier } from "./fixtures"

const held = (given, spends, at = "2026-06-01T00:00:00Z", floors = []) =>
  tierFor(given, spends, new Date(at), floors)?.name ?? null

describe("the tier held", () => {
  it("starts exactly at the threshold", () => {
    expect(held(rules(), [spend(99.99)])).toBeNull()
    expect(held(rules(), [spend(99.99), spend(0.01)])).toBe("Silver")
    expect(held(rules(), [spend("99.999999999999992")])).toBe("Silver")
  })

  it("is the highest in any currency, and currencies do not add up", () => {
    expect(held(rules(), [spend(80), spend(80, undefined, "eur")])).toBeNull()
    expect(held(rules(), [spend(100), spend(280, undefined, "eur")])).toBe("Gold")
  })

  it("is everyone's when it starts at zero", () => {
    const given = { ...rules({ window: "calendar_year" }), ladder: [tier("Member", { usd: 0 })] }
    expect(entitlementsOf(given, [], new Date(0))).toEqual([
      { tier_id: "Member", source: "spend", until: null },
    ])
  })

  it("ends a rolling window at the same local time, across a clock change", () => {
    const given = rules({ window: "rolling", window_days: 30, time_zone: "America/New_York" })
    const spends = [spend(100, "2026-03-01T10:00:00-05:00")]
    expect(held(given, spends, "2026-03-31T09:59:59.999-04:00")).toBe("Silver")
    expect(held(given, spends, "2026-03-31T10:00:00-04:00")).toBeNull()
  })

  it("counts a calendar year in the program's zone, and lasts to the end of the next", () => {
    const given = rules({ window: "calendar_year", time_zone: "Asia/Tokyo" })
    const first = spend(60, "2026-01-01T00:00:00+09:00")
    const inTime = [first, spend(40, "2026-12-31T23:59:59+09:00")]
    const late = [first, spend(40, "2027-01-01T00:00:00+09:00")]
    expect(held(given, inTime, "2027-12-31T23:59:59+09:00")).toBe("Silver")
    expect(held(given, inTime, "2028-01-01T00:00:00+09:00")).toBeNull()
    expect(held(given, late, "2027-01-02T00:00:00+09:00")).toBeNull()
  })

  it("outlasts aged spend by the days of grace, but not a refund", () => {
    const given = rules({ window: "rolling", window_days: 30, grace_days: 5 })
    expect(held(given, [spend(100)], "2026-02-14T11:59:59Z")).toBe("Silver")
    expect(held(given, [spend(100)], "2026-02-14T12:00:00Z")).toBeNull()
    expect(held(given, [spend(99)], "2026-02-12T00:00:00Z")).toBeNull()
  })

  it("is not reached by spend that only the days of grace would join", () => {
    const given = rules({ window: "rolling", window_days: 30, grace_days: 5 })
    const spends = [spend(60), spend(60, "2026-02-10T00:00:00Z")]
    expect(held(given, spends, "2026-02-11T00:00:00Z")).toBeNull()
  })

  it("takes a staff tier as a floor, not a ceiling", () => {
    const floors = [{ tier_id: "Silver", source: "staff", until: new Date("2026-07-01") }]
    expect(held(rules(), [], "2026-06-30", floors)).toBe("Silver")
    expect(held(rules(), [spend(300)], "2026-06-30", floors)).toBe("Gold")
    expect(held(rules(), [], "2026-07-01", floors)).toBeNull()
  })

  const purchases = fc.array(fc.tuple(fc.nat(150), fc.nat(900)), { maxLength: 25 })
  const day = (count) => new Date(Date.UTC(2026, 0, 1) + count * DAY_MS)
  const spendsOf = (list) => list.map(([amount, at]) => spend(amount, day(at)))

  it("equals a day-by-day count of a rolling window", () => {
    const lengths = [fc.integer({ min: 1, max: 400 }), fc.nat(60)]
    fc.assert(
      fc.property(purchases, ...lengths, (list, window_days, grace_days) => {
        const totals = Array.from({ length: grace_days + 1 }, (_, back) =>
          list
            .filter(([, at]) => at <= 900 - back && 900 - back < at + window_days)
            .reduce((total, [amount]) => total + amount, 0)
        )
        const best = Math.max(...totals)
        const given = rules({ window: "rolling", window_days, grace_days })
        expect(held(given, spendsOf(list), day(900))).toBe(
          best >= 300 ? "Gold" : best >= 100 ? "Silver" : null
        )
      }),
      { seed: 4 }
    )
  })

  it("can be read from old claims, and needs no purchase beyond the horizon", () => {
    const window = fc.constantFrom("rolling", "calendar_year")
    fc.assert(
      fc.property(purchases, window, fc.nat(60), fc.nat(700), (list, window, grace_days, wait) => {
        const given = rules({ window, window_days: 200, grace_days, time_zone: "Pacific/Auckland" })
        const later = day(900 + wait)
        const recent = spendsOf(list).filter((it) => it.occurred_at >= horizon(given.window, later))
        const remembered = entitlementAt(entitlementsOf(given, spendsOf(list), day(900)), later)
        expect(remembered?.tier_id ?? null).toBe(held(given, recent, later))
      }),
      { seed: 4, numRuns: 50 }
    )
  })
})

describe("progress", () => {
  const progress = (given, spends, at, code = "usd") => {
    const now = new Date(at)
    const it = progressOf(given, entitlementsOf(given, spends, now)[0] ?? null, spends, code, now)
    return {
      spend: toNumber(it.spend),
      next: it.next && [it.next.tier.name, toNumber(it.next.missing)],
      share: toNumber(it.share),
      to_keep: it.to_keep === null ? null : toNumber(it.to_keep),
    }
  }

  it("points at the next tier, and at none from the top", () => {
    expect(progress(rules(), [spend(120)], "2026-02-01")).toEqual({
      spend: 120,
      next: ["Gold", 180],
      share: 0.4,
      to_keep: 0,
    })
    expect(progress(rules(), [spend(300)], "2026-02-01")).toMatchObject({ next: null, share: 1 })
  })

  it("looks above the tier held, even in a currency with no spend", () => {
    expect(progress(rules(), [spend(120)], "2026-02-01", "eur").next).toEqual(["Gold", 280])
  })

  it("asks again for the spend that will have aged out", () => {
    const given = rules({ window: "rolling", window_days: 30 })
    const spends = [spend(80), spend(30, "2026-01-20T00:00:00Z")]
    expect(progress(given, spends, "2026-01-25").to_keep).toBe(70)
  })

  it("asks for the rest of this year's threshold", () => {
    const given = rules({ window: "calendar_year" })
    const spends = [spend(120), spend(30, "2027-02-01T00:00:00Z")]
    expect(progress(given, spends, "2027-03-01")).toMatchObject({ spend: 30, to_keep: 70 })
  })
})

describe("a review", () => {
  const given = rules({ window: "rolling", window_days: 30 })
  const spends = [spend(200), spend(100, "2026-01-20T12:00:00Z")]
  const review = (state, at) => reviewMember(given, state, spends, "spend", new Date(at))

  it("warns once, then dates the lapse when it fell due", () => {
    const reached = review(NEW_MEMBER, "2026-01-21")
    expect(reached.change).toMatchObject({ to_tier_id: "Gold", direction: "up" })
    expect(reached.review_at).toEqual(new Date("2026-01-26T12:00:00Z"))

    const warned = review(reached.state, reached.review_at)
    const expires_at = new Date("2026-02-09T12:00:00Z")
    expect(warned.notice).toEqual({ tier_id: "Gold", expires_at, next_tier_id: "Silver" })
    expect(review(warned.state, "2026-02-01").notice).toBeNull()

    expect(review(warned.state, "2026-02-12").change).toEqual({
      from_tier_id: "Gold",
      to_tier_id: "Silver",
      direction: "down",
      reason: "lapsed",
      occurred_at: expires_at,
    })
  })
})
