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

it("says that a reward saves nothing, and names a voucher only if there is one", () => {
  const listed = [{ ...fiveOff, cart: { target: "order", discount: 0, point_cost: 0 } }]
  const voucher = { id: "vou_1", state: "available", reward: fiveOff }
  expect(choicesOf(listed, [], preview)).toMatchObject([{ cost: 400, savesNothing: true }])
  expect(choicesOf(listed, [voucher], preview)).toMatchObject([{ cost: null, savesNothing: true }])
})

it("says so too of a voucher for shipping that has left the catalogue", () => {
  const gone = reward("gone", { type: "discount", level: "shipping" })
  const vouchers = [{ id: "vou_1", state: "available", reward: gone }]
  const withShipping = (value) => ({ ...preview, order: { shipping: { value } } })
  expect(choicesOf([], vouchers, withShipping(0))).toMatchObject([{ savesNothing: true }])
  expect(choicesOf([], vouchers, withShipping(5))).toMatchObject([{ savesNothing: false }])
})

it("offers no reward or voucher while the program is off, except to take it off the cart", () => {
  const listed = [{ ...fiveOff, cart: { ...onCart, error_code: "program_disabled" } }]
  const vouchers = [fiveOff, reward("gone", fiveOff.benefit)].map((it) => ({
    id: `vou_${it.id}`,
    state: "available",
    reward: it,
  }))
  const using = { ...preview, redeem: [{ reward_id: "five" }] }
  expect(choicesOf(listed, vouchers, preview)).toEqual([])
  expect(choicesOf(listed, vouchers, using)).toMatchObject([{ reward: { id: "five" } }])
})
