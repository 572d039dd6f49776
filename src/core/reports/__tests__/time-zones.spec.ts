import { periodsOf } from "../periods"

const starts = (zones, from, to) =>
  periodsOf(new Date(from), new Date(to), "day", zones)?.map(
    ({ date, starts_at }) => `${date.slice(8)} at ${starts_at.toISOString().slice(8, 16)}`
  )

const moved = (since, time_zone) => [
  { since: new Date("2030-01-01"), time_zone: "UTC" },
  { since: new Date(since), time_zone },
]

it("begins a day with the change of zone, if it has begun there already", () => {
  expect(starts(moved("2030-01-31T20:00Z", "Asia/Tokyo"), "2030-01-30", "2030-02-02")).toEqual([
    "30 at 30T00:00",
    "31 at 31T00:00",
    "01 at 31T20:00",
    "02 at 01T15:00",
  ])
})

it("does not go back to a day that had ended before the change", () => {
  const zones = moved("2030-02-01T02:00Z", "America/New_York")

  expect(starts(zones, "2030-01-31", "2030-02-03")).toEqual([
    "31 at 31T00:00",
    "01 at 01T00:00",
    "02 at 02T05:00",
  ])
  expect(starts(zones, "2030-02-01T03:00Z", "2030-02-02")).toEqual(["01 at 01T03:00"])
})
