import { extendedForReturn, lifetimeOf } from "../expiry"

const at = (text) => new Date(text)
const lifetime = (expiry, earned, { zone = "UTC", active = null } = {}) =>
  lifetimeOf({ expiry, time_zone: zone }, at(earned), active && at(active))

describe("lifetimeOf", () => {
  it("has no end without a rule", () => {
    expect(lifetime(null, "2025-01-01")).toEqual({ expires_at: null, rolling_days: null })
  })

  it("counts age from the purchase, whatever happened since", () => {
    expect(
      lifetime({ mode: "age", days: 30 }, "2025-01-01T10:00Z", { active: "2025-01-20" })
    ).toEqual({
      expires_at: at("2025-01-31T10:00Z"),
      rolling_days: null,
    })
  })

  it.each([
    { active: null, end: "2025-02-09" },
    { active: "2025-01-01", end: "2025-02-09" },
    { active: "2025-01-20", end: "2025-02-19" },
  ])("counts inactivity from the later of 10 January and $active", ({ active, end }) => {
    expect(lifetime({ mode: "inactivity", days: 30 }, "2025-01-10", { active })).toEqual({
      expires_at: at(end),
      rolling_days: 30,
    })
  })

  it.each([
    { month: 12, day: 31, earned: "2025-12-31T23:59+09:00", end: "2026-01-01T00:00+09:00" },
    { month: 12, day: 31, earned: "2026-01-01T00:00+09:00", end: "2027-01-01T00:00+09:00" },
    { month: 3, day: 31, earned: "2025-06-01T12:00+09:00", end: "2026-04-01T00:00+09:00" },
    { month: 2, day: 29, earned: "2025-01-01T12:00+09:00", end: "2025-03-01T00:00+09:00" },
    { month: 2, day: 29, earned: "2028-02-29T12:00+09:00", end: "2028-03-01T00:00+09:00" },
  ])(
    "with an end on $day/$month in Tokyo, keeps points of $earned until $end",
    ({ month, day, earned, end }) => {
      const rule = { mode: "calendar", month, day }
      expect(lifetime(rule, earned, { zone: "Asia/Tokyo" }).expires_at).toEqual(at(end))
    }
  )
})

describe("points that come back on 1 June", () => {
  it.each([
    { was: at("2025-01-01"), is: at("2025-07-01") },
    { was: at("2025-06-10"), is: at("2025-07-01") },
    { was: at("2025-12-01"), is: at("2025-12-01") },
    { was: null, is: null },
  ])("end on $is if they were to end on $was", ({ was, is }) => {
    const extended = extendedForReturn({ expires_at: was, rolling_days: 7 }, at("2025-06-01"))
    expect(extended).toEqual({ expires_at: is, rolling_days: 7 })
  })
})
