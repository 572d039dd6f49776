import { instantAt, momentOf } from "../moments"

it.each([
  ["2030-12-26", "", "start", "Europe/Berlin", "2030-12-25T23:00:00.000Z"],
  ["2030-12-27", "", "end", "Europe/Berlin", "2030-12-27T22:59:59.999Z"],
  ["2030-12-31", "", "end", "Pacific/Auckland", "2030-12-31T10:59:59.999Z"],
  ["2030-12-27", "18:30", "end", "America/New_York", "2030-12-27T23:30:00.000Z"],
  // A day of 25 hours, and one that has no midnight.
  ["2026-10-25", "", "end", "Europe/Berlin", "2026-10-25T22:59:59.999Z"],
  ["2018-11-04", "", "start", "America/Sao_Paulo", "2018-11-04T03:00:00.000Z"],
] as const)("%s %j as the %s in %s is %s, and back", (day, time, edge, zone, instant) => {
  expect(instantAt({ day, time }, edge, zone).toISOString()).toBe(instant)
  expect(momentOf(new Date(instant), edge, zone)).toEqual({ day, time })
})

it("shows an end at midnight as the whole day before", () => {
  const midnight = new Date("2030-12-28T00:00:00Z")
  expect(momentOf(midnight, "end", "UTC")).toEqual({ day: "2030-12-27", time: "" })
})
