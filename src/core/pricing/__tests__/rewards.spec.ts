import { basket, line, program, shipping } from "../../__tests__/fixtures"
import { toNumber } from "../../decimal"
import { priceBasket } from "../price-basket"
import { EMPTY_WALLET } from "../wallet"
import { forSale, terms } from "./reward-fixtures"

const off = (fields) => ({ type: "discount", level: "order", ...fields })

function price(cart, rewards, entries, { balance = 10_000, ...wallet } = {}) {
  const request = {
    entries: entries.map((entry) => ({ target: "order", ...entry })),
    program: program(),
    balance,
    mode: "ask",
    wallet: { ...EMPTY_WALLET, rewards, ...wallet },
  }
  return priceBasket(cart, request).outcomes.map(
    (it) => it.refusal?.code ?? [it.points, toNumber(it.discount)]
  )
}

it("applies product discounts, then order discounts, then points, however they are listed", () => {
  const rewards = [
    forSale("tenth", off({ percentage: 10 })),
    forSale("line", off({ level: "product", amounts: { usd: 20 } })),
  ]
  const entries = [
    { reward_id: "points" },
    { reward_id: "tenth" },
    { reward_id: "line", target: "a" },
  ]

  expect(price(basket([line(100)]), rewards, entries)).toEqual([
    [7_200, 72],
    [100, 8],
    [100, 20],
  ])
})

it("rounds a percentage down, and leaves no fraction of a cent after a whole one", () => {
  const rewards = [
    forSale("third", off({ percentage: 33.33 })),
    forSale("all", off({ percentage: 100 })),
  ]
  const cart = basket([line(63.1125)])

  expect(price(cart, rewards, [{ reward_id: "third" }])).toEqual([[100, 21.03]])
  expect(price(cart, rewards, [{ reward_id: "all" }])).toEqual([[100, 63.1125]])
})

it("charges nothing for a discount that finds nothing to come off", () => {
  const rewards = [forSale("post", off({ level: "shipping", percentage: 100 }))]
  const cart = basket([line(10)], { shipping: [shipping(0)] })

  expect(price(cart, rewards, [{ reward_id: "post", target: "shipping" }])).toEqual([[0, 0]])
})

it("spreads an order discount for some categories over those lines only", () => {
  const rewards = [forSale("mugs", off({ percentage: 50, category_ids: ["cups"] }))]
  const cart = basket([line(10, { product_id: "mug" }), line(90, { id: "b", product_id: "pot" })])

  const outcomes = price(cart, rewards, [{ reward_id: "mugs" }], {
    categories: new Map([["mug", ["cups"]]]),
  })

  expect(outcomes).toEqual([[100, 5]])
})

it("looks at a minimum before any loyalty discount, and needs it again for each use", () => {
  const rewards = [forSale("five", off({ amounts: { usd: 5 } }), { min_order_values: { usd: 50 } })]
  const twice = [{ reward_id: "five" }, { reward_id: "five" }]

  expect(price(basket([line(100)]), rewards, twice)).toEqual([
    [100, 5],
    [100, 5],
  ])
  expect(price(basket([line(99.99)]), rewards, twice)).toEqual([[100, 5], "min_order_value"])
  expect(price(basket([line(49.99)]), rewards, twice)).toEqual([
    "min_order_value",
    "min_order_value",
  ])
})

it("uses a voucher once, keeps a named one for its entry, and then pays within limit and balance", () => {
  const benefit = off({ amounts: { usd: 1 } })
  const rewards = [{ ...forSale("one", benefit), times_left: 2 }]
  const vouchers = ["v1", "v2"].map((id) => ({ id, reward: terms("one", benefit), refusal: null }))
  const [any, named] = [{ reward_id: "one" }, { reward_id: "v1", voucher_id: "v1" }]
  const cart = basket([line(50)])

  expect(price(cart, rewards, [any, named, named, any, any, any], { vouchers })).toEqual([
    [0, 1],
    [0, 1],
    "voucher_used",
    [100, 1],
    [100, 1],
    "reward_unavailable",
  ])
  expect(
    price(cart, rewards, [any, any, { reward_id: "points", amount: 51 }], { balance: 150 })
  ).toEqual([[100, 1], "insufficient_points", "insufficient_points"])
})
