import { findColumns } from "../columns"
import { Ambiguous } from "../unreadable"

it.each([
  "email",
  "Emails",
  "Users Email",
  "E-Mail-Adresse",
  " EMAIL_ADDRESS ",
  "customerEmail",
  "Email *",
])("takes %j for the address", (name) => {
  expect(findColumns(["Accepts Email Marketing", name, "Referrer Email", "points"])).toEqual({
    email: 1,
    points: 3,
  })
})

it.each([
  "points",
  "Points Balance",
  "loyalty_points",
  "Current Points",
  "Punktestand",
  "Balance",
  "Total Points",
])("takes %j for the points", (name) => {
  const others = ["Points Earned", "Lifetime Points", "Points (pending)", "Store Credit Balance"]
  expect(findColumns(["email", name, ...others])).toEqual({ email: 0, points: 1 })
})

it("prefers the surer name", () => {
  expect(findColumns(["ID", "Customer ID", "Total Points", "Points", "Notes", "Reason"])).toEqual({
    customer_id: 1,
    points: 3,
    reason: 5,
  })
})

it("finds the dates among others", () => {
  const header = [
    "email",
    "points",
    "Created At",
    "Points Expiry Date",
    "Tier Expiry",
    "Date of Birth",
  ]
  expect(findColumns(header)).toMatchObject({ expires_at: 3, birthday: 5 })
})

it("does not choose between equals, but takes a name, a number or none", () => {
  const header = ["email", "points", "Points", "Notes"]
  expect(() => findColumns(header)).toThrow(Ambiguous)
  expect(findColumns(header, { points_column: "3", reason_column: "" })).toEqual({
    email: 0,
    points: 2,
  })
  expect(() => findColumns(header, { points_column: "Score" })).toThrow(/no column "Score"/)
  expect(() => findColumns(header, { points_column: "1" })).toThrow(/email_column/)
})
