import { choicesOf } from "../react/cart-choices"

const preview = {
  redeem: [],
  order: {
    products: [
      { id: "cheap", value: 5 },
      { id: "dear", value: 50 },
    ],
  },
}
const reward = (id, benefit, point_cost = 400) => ({ id, benefit, point_cost })
const fiveOff = reward("five", { type: "discount", level: "order" })
const onCart = { target: "order", discount: 5, point_cost: 400 }

it("offers a listed reward once, by its voucher if there is one", () => {
  const voucher = { id: "vou_1", state: "available", reward: fiveOff }
  const bought = choicesOf([{ ...fiveOff, cart: { ...onCart, point_cost: 0 } }], [voucher], preview)
  expect(choicesOf([{ ...fiveOff, cart: onCart }], [], preview)).toMatchObject([{ cost: 400 }])
  expect(bought).toMatchObject([{ cost: null, discount: 5 }])
})

it("offers a voucher whose reward has left the catalogue, on the dearest line first", () => {
  const gone = reward("gone", { type: "discount", level: "product" })
  const [{ entries }] = choicesOf([], [{ id: "vou_1", state: "available", reward: gone }], preview)
  expect(entries).toEqual([
    { voucher_id: "vou_1", target: "dear" },
    { voucher_id: "vou_1", target: "cheap" },
  ])
})

it("leaves out what no cart can use", () => {
  const refused = { ...onCart, error_code: "reward_unavailable" }
  const rewards = [
    { ...reward("coffee", { type: "manual" }), cart: refused },
    { ...reward("granted", fiveOff.benefit, null), cart: refused },
  ]
  expect(choicesOf(rewards, [{ id: "vou_1", state: "used", reward: fiveOff }], preview)).toEqual([])
})
