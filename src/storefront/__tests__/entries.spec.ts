import { bodyOf, parsePoints, withOrderPoints, withRoomFor } from "../react/entries"

const preview = {
  total: 41.5,
  redeem: [
    { reward_id: "rew_1", voucher_id: "vou_1", target: "item_1", amount: 1 },
    { reward_id: "rew_2", target: "order", amount: 1 },
    { reward_id: "rew_3", target: "order", amount: 0, error_code: "voucher_used" },
    { reward_id: "points", target: "shipping", amount: 50 },
    { reward_id: "points", target: "order", amount: 300 },
  ],
}
const others = [
  { voucher_id: "vou_1", target: "item_1" },
  { reward_id: "rew_2", target: "order" },
  { reward_id: "points", target: "shipping", amount: 50 },
]

it("changes the order's points, keeps the other entries, and drops a refused one", () => {
  expect(withOrderPoints(preview, 0)).toEqual(others)
  expect(withOrderPoints(preview, 7)).toEqual([...others, { reward_id: "points", amount: 7 }])
  expect(withOrderPoints(preview, undefined)).toEqual([...others, { reward_id: "points" }])
})

it("takes from the order's points only what a new reward lacks", () => {
  const withSpare100 = { ...preview, points: { balance: 450, redeemed: 350 } }
  expect(withRoomFor(withSpare100, 100)).toEqual(withOrderPoints(preview, 300))
  expect(withRoomFor(withSpare100, 250)).toEqual(withOrderPoints(preview, 150))
  expect(withRoomFor(withSpare100, 400)).toEqual(others)
})

it("expects the previewed total, unless it is an estimate", () => {
  expect(bodyOf(preview).expected_total).toBe(41.5)
  expect(bodyOf({ ...preview, estimated: true })).not.toHaveProperty("expected_total")
})

it("reads whole numbers, grouped or not, and guesses at nothing else", () => {
  expect(["0", " 1200 ", "1,200", "1.200", "1 200"].map(parsePoints)).toEqual([
    0, 1200, 1200, 1200, 1200,
  ])
  const unreadable = ["", "-5", "1.5", "12,00", "1e3", "five", "9".repeat(20)]
  expect(unreadable.map(parsePoints)).toEqual(unreadable.map(() => null))
})
