// How a life begins: a shop's terms, a cart, and what the shopper redeems on it.
import type { Random } from "../simulation/random"
import { points, rate, shop } from "../support"
import type { Item, Market, PromotionSpec } from "../support/catalog"
import { createReward, gives, grant, replaces, use } from "../support/rewards"

export const START_POINTS = 100_000

/** `cent` is the smallest amount that can be paid. Prices below are in cents. */
const MARKETS = [
  { currency: "usd", tax: 0, taxIncluded: false, cent: 0.01 },
  { currency: "usd", tax: 8.875, taxIncluded: false, cent: 0.01 },
  { currency: "eur", tax: 19, taxIncluded: true, cent: 0.01 },
  { currency: "jpy", tax: 10, taxIncluded: true, cent: 1 },
]

export const GOODS = { pen: 199, cap: 1_999, shirt: 3_000, scarf: 3_000, coat: 12_550 }
const PRICES = { ...GOODS, "gift card": 2_500, "free mug": 800, upgrade: 15_000 }
export type Product = keyof typeof PRICES

/** At most one reward lies on each of these, so that an order shows whose discount it is. */
export type Place = "goods" | "free mug" | "upgrade" | "shipping"

export interface SoldReward {
  place: Place
  level?: "order" | "product" | "shipping"
  percent?: number
  amount?: number
  /** Null for a voucher that the shopper was given. */
  cost: number | null
}

export interface Sale {
  market: Required<Market> & { cent: number }
  earnRate: number
  pointValue: number
  releaseOn: "placed" | "paid"
  lines: { product: Product; quantity: number }[]
  shipping: number
  promotion?: PromotionSpec
  rewards: SoldReward[]
  /** Without an amount, as many as possible. */
  points: { on: "the first line" | "the order" | "shipping"; amount?: number }[]
  captured: boolean
}

export function money({ cent }: Sale["market"], cents: number) {
  return Number((Math.round(cents) * cent).toFixed(2))
}

export function itemOf(market: Sale["market"], product: Product, quantity = 1): Item {
  const giftCard = product === "gift card"
  return { name: product, price: money(market, PRICES[product]), quantity, giftCard }
}

export function drawSale(random: Random): Sale {
  const market = random.pick(MARKETS)!
  const shelf = Object.keys(GOODS) as Product[]
  const lines = Array.from({ length: random.pick([1, 1, 2, 2, 3])! }, () => ({
    product: random.pull(shelf)!,
    quantity: random.pick([1, 2, 2, 3, 4])!,
  }))
  const goods = lines.reduce((sum, line) => sum + PRICES[line.product] * line.quantity, 0)
  if (random.chance(8)) lines.push({ product: "gift card", quantity: 1 })

  const shipping = money(market, random.pick([0, 500, 500, 1_495])!)
  const promotion = random.chance(30)
    ? random.pick<PromotionSpec>([
        { percent: 10 },
        { percent: 33, on: "items" },
        { amount: money(market, 150) },
        { percent: 50, on: "shipping_methods" },
      ])
    : undefined
  const shippingIsOpen = shipping > 0 && promotion?.on !== "shipping_methods"

  const rewards: SoldReward[] = []
  const maybe = (percent: number, reward: Omit<SoldReward, "cost">) =>
    random.chance(percent) && rewards.push({ ...reward, cost: random.pick([null, 100, 777])! })
  const sizes = [{ percent: 25 }, { percent: 100 }, { amount: money(market, 1_000) }]
  const size = random.pick([...sizes, sizes[0], sizes[2]])
  maybe(45, { place: "goods", level: random.pick(["order", "product"] as const), ...size })
  maybe(15, { place: "free mug" })
  maybe(lines[0].quantity > 1 ? 8 : 0, { place: "upgrade" })
  maybe(shippingIsOpen ? 15 : 0, { place: "shipping", level: "shipping", ...random.pick(sizes) })

  const centsPerPoint = random.pick([1, 1, 5])!
  const upTo = (cents: number) => random.between(1, Math.ceil(cents / centsPerPoint))
  const spent: Sale["points"] = []
  if (random.chance(20))
    spent.push({ on: "the first line", amount: upTo(PRICES[lines[0].product]) })
  if (random.chance(70))
    spent.push({ on: "the order", amount: random.chance(20) ? undefined : upTo(goods) })
  if (shippingIsOpen && random.chance(30))
    spent.push({ on: "shipping", amount: random.pick([undefined, upTo(500)]) })

  return {
    market,
    earnRate: random.pick([1, 10])! / (100 * market.cent),
    pointValue: money(market, centsPerPoint),
    releaseOn: random.chance(30) ? "paid" : "placed",
    lines,
    shipping,
    promotion,
    rewards,
    points: spent,
    captured: random.chance(70),
  }
}

export function saleInWords(sale: Sale): string[] {
  const { market, promotion } = sale
  const size = ({ percent, amount }: { percent?: number; amount?: number }) =>
    percent ? `${percent}% off` : `${amount} off`
  const lines = sale.lines.map(
    ({ product, quantity }) => `${quantity} x ${product} at ${itemOf(market, product).price}`
  )
  return [
    `The shop sells in ${market.currency}, with ${market.tax}% tax ${market.taxIncluded ? "included" : "on top"}. ` +
      `It gives ${sale.earnRate} points per 1 once an order is ${sale.releaseOn}, each worth ${sale.pointValue}.`,
    `A shopper with ${START_POINTS} points buys ${lines.join(", ")}, with shipping at ${sale.shipping},`,
    ...(promotion ? [`with a promotion of ${size(promotion)} ${promotion.on ?? "order"},`] : []),
    ...sale.rewards.map(
      (reward) =>
        `with ${reward.level ? `${size(reward)} the ${reward.level}` : `the ${reward.place}`} ` +
        `for ${reward.cost === null ? "a voucher" : `${reward.cost} points`},`
    ),
    ...sale.points.map(({ on, amount }) => `with ${amount ?? "all possible"} points on ${on},`),
    `and the payment is ${sale.captured ? "captured" : "only authorised"}.`,
  ]
}

/** Checks out as a new shopper. Answers with what the cart's preview said, and the rewards' ids. */
export async function sell(sale: Sale) {
  const { market } = sale
  const { currency, tax, taxIncluded } = market
  await shop.setProgram({
    rates: [rate(currency, { earn_rate: sale.earnRate, point_value: sale.pointValue })],
    release_on: sale.releaseOn,
  })
  const shopper = await shop.shopper({ points: START_POINTS })
  const items = sale.lines.map(({ product, quantity }) => itemOf(market, product, quantity))
  const promotion = sale.promotion && { ...sale.promotion, taxIncluded }
  const options = { currency, tax, taxIncluded, shipping: sale.shipping, promotion }
  const cart = await shopper.cart(items, options)
  const firstLine = cart.data.items.find((item) => item.product_title === items[0].name).id

  const rewardIds: string[] = []
  const entries = []
  for (const sold of sale.rewards) {
    const reward = await createReward({ point_cost: sold.cost, benefit: await benefit(sale, sold) })
    if (sold.cost === null) await grant(shopper, reward)
    rewardIds.push(reward.id)
    entries.push(use(reward, { product: firstLine, shipping: "shipping" }[sold.level]))
  }
  const targets = { "the first line": firstLine, shipping: "shipping" }
  entries.push(...sale.points.map(({ on, amount }) => points(amount, targets[on])))

  const preview = await cart.preview(entries)
  await cart.redeem(entries)
  const order = await cart.checkout({ status: sale.captured ? "captured" : "authorized" })
  return { shopper, order, preview, rewardIds }
}

async function benefit({ market, lines }: Sale, { place, level, percent, amount }: SoldReward) {
  const variant = (product: Product) => shop.catalog.variant(itemOf(market, product), market)
  if (place === "free mug") return gives(await variant(place))
  if (place === "upgrade") return replaces(await variant(lines[0].product), await variant(place))
  const size = percent ? { percentage: percent } : { amounts: { [market.currency]: amount } }
  return { type: "discount", level, ...size }
}
