import { daysOf } from "../span-presets"

it.each([
  ["this_month", "2028-02-01", "2028-02-29"],
  ["last_month", "2028-01-01", "2028-01-31"],
  ["three_months", "2027-12-01", "2028-02-29"],
  ["twelve_months", "2027-03-01", "2028-02-29"],
  ["this_year", "2028-01-01", "2028-02-29"],
  ["last_year", "2027-01-01", "2027-12-31"],
  ["thirty_days", "2028-01-12", "2028-02-10"],
])("on 10 February 2028, %s is from %s to %s", (preset, from, to) => {
  expect(daysOf(preset, { year: 2028, month: 2, day: 10 })).toEqual({ from, to })
})
