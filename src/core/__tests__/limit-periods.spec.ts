import { periodAround } from "../limit-periods"

it.each([
  // Berlin's clocks go forward on Sunday, 30 March 2031.
  ["day", "2031-03-30T12:00Z", "2031-03-29T23:00Z", "2031-03-30T22:00Z"],
  ["week", "2031-03-30T21:59Z", "2031-03-23T23:00Z", "2031-03-30T22:00Z"],
  ["week", "2031-03-30T22:00Z", "2031-03-30T22:00Z", "2031-04-06T22:00Z"],
  ["week", "2031-01-01T12:00Z", "2030-12-29T23:00Z", "2031-01-05T23:00Z"],
  ["month", "2031-12-31T22:59Z", "2031-11-30T23:00Z", "2031-12-31T23:00Z"],
  ["year", "2031-12-31T23:00Z", "2031-12-31T23:00Z", "2032-12-31T23:00Z"],
] as const)("in Berlin, the %s around %s runs from %s to %s", (period, at, since, until) => {
  expect(periodAround(new Date(at), period, "Europe/Berlin")).toEqual({
    since: new Date(since),
    until: new Date(until),
  })
})
