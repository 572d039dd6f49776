import { decimal, ONE } from "../../decimal"
import { pointsBackFor, rewardPlaces } from "../reward-places"

const DISCOUNT = { type: "discount", level: "product" }
const use = (benefit, lines?) => ({ reward: { benefit, voucher_count: 1 }, point_cost: 100, lines })
const placed = (id, variant_id, reward) => ({ id, variant_id, reward: decimal(reward) })
const idsOf = (places) => places.map(({ lines }) => lines.map(({ id }) => id))

it("finds a cart's lines on its order by their variant and discount", () => {
  const uses = [
    use(DISCOUNT, [{ id: "cart_1", variant_id: "mug", discount: "5" }]),
    use(DISCOUNT, [{ id: "cart_2", variant_id: "mug", discount: "8" }]),
  ]
  const lines = [placed("plain", "mug", 0), placed("free", "mug", 8), placed("less", "mug", 5)]

  expect(idsOf(rewardPlaces(uses, lines))).toEqual([["less"], ["free"]])
})

it("tells a free product from a discount on an order of format 1", () => {
  const uses = [use({ type: "product", mode: "add", variant_id: "mug" }), use(DISCOUNT)]
  const lines = [placed("kettle", "kettle", 5), placed("free", "mug", 8), placed("tea", "tea", 0)]

  expect(idsOf(rewardPlaces(uses, lines))).toEqual([["free"], ["kettle"]])
})

it("gives back a cost in the share that went, rounded down", () => {
  expect(
    [ONE, (2n * ONE) / 3n, ONE / 4n, 0n].map((left) => pointsBackFor(use(DISCOUNT), left))
  ).toEqual([0, 33, 75, 100])
})
