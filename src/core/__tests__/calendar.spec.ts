import fc from "fast-check"
import { addDays, daysInMonth, isTimeZone, localDay, startOfDay } from "../calendar"
import { check } from "./fixtures"

const anyZone = fc.constantFrom(
  "UTC",
  "Europe/Berlin",
  "America/Santiago",
  "America/Havana",
  "Asia/Kathmandu",
  "Australia/Lord_Howe",
  "Pacific/Kiritimati",
  "Pacific/Pago_Pago"
)
const anyInstant = fc.date({
  min: new Date("2015-01-01"),
  max: new Date("2040-01-01"),
  noInvalidDate: true,
})

describe("calendar", () => {
  it("knows time zones from other text", () => {
    expect(["Europe/Berlin", "UTC", "Mars/Olympus", ""].map(isTimeZone)).toEqual([
      true,
      true,
      false,
      false,
    ])
  })

  it("knows leap years", () => {
    expect([2023, 2024, 2100].map((year) => daysInMonth(year, 2))).toEqual([28, 29, 28])
  })

  it("reads the day from the zone's clocks", () => {
    const instant = new Date("2025-12-31T23:30Z")
    expect(localDay(instant, "Europe/Berlin")).toEqual({ year: 2026, month: 1, day: 1 })
    expect(localDay(instant, "America/New_York")).toEqual({ year: 2025, month: 12, day: 31 })
  })

  it("starts a day whose midnight is skipped at one o'clock", () => {
    expect(startOfDay({ year: 2025, month: 9, day: 7 }, "America/Santiago")).toEqual(
      new Date("2025-09-07T01:00-03:00")
    )
  })

  it.each([
    { what: "a short day", from: "2025-03-29T12:00+01:00", to: "2025-03-30T12:00+02:00" },
    { what: "a long day", from: "2025-10-25T12:00+02:00", to: "2025-10-26T12:00+01:00" },
    { what: "a skipped time", from: "2025-03-29T02:30+01:00", to: "2025-03-30T03:30+02:00" },
    { what: "a repeated time", from: "2025-10-25T02:30+02:00", to: "2025-10-26T02:30+02:00" },
  ])("adds a day across $what", ({ from, to }) => {
    expect(addDays(new Date(from), 1, "Europe/Berlin")).toEqual(new Date(to))
  })

  it("starts each day at its first millisecond", () => {
    check(
      fc.property(anyInstant, anyZone, (instant, zone) => {
        const day = localDay(instant, zone)
        const start = startOfDay(day, zone)
        expect(start <= instant).toBe(true)
        expect(localDay(start, zone)).toEqual(day)
        expect(localDay(new Date(+start - 1), zone)).not.toEqual(day)
      })
    )
  })

  it("adds days to within the hour that a clock change makes", () => {
    check(
      fc.property(anyInstant, fc.nat(1000), anyZone, (instant, days, zone) => {
        const hours = (+addDays(instant, days, zone) - +instant) / 3_600_000
        expect(Math.abs(hours - days * 24)).toBeLessThanOrEqual(1)
      })
    )
  })
})
