// What can happen to an order, as plain data: how a step is drawn, told, and moved among the others.
import type { Random } from "../simulation/random"
import type { Life } from "./life"
import { GOODS, money, type Product } from "./sale"
import { type Line, sum } from "./snapshot"

/** A line is named by its product and a number, which mean the same when a life is lived again. */
export interface Units {
  line: string
  quantity: number
}

interface NewLine extends Units {
  product: Product
}

export interface Swap {
  do: "exchange" | "claim"
  parcel: number
  back: Units[]
  out: NewLine
  carryOver: boolean
}

export type Step =
  | { do: "pay" | "refund" | "give store credit" | "write off"; amount: number }
  | { do: "give points back"; points: number }
  | ({ do: "lower" | "raise"; carryOver: boolean } & Units)
  | { do: "reprice"; line: string; unitPrice: number; higher: boolean; carryOver: boolean }
  | { do: "add"; out: NewLine; carryOver: boolean }
  | { do: "return"; parcel: number; back: Units[]; refund?: number }
  | { do: "ask back"; parcel: number; back: Units[] }
  | Swap
  | { do: "receive"; parcel: number; back: Units[]; damaged: boolean }
  | { do: "call off"; parcel: number }
  | { do: "cancel" }

type Draw = (life: Life, random: Random) => Step | false | undefined

export const kept = (line: Line) => line.quantity - line.returned - line.awaited

/** Each with its weight. One that does not fit the order as it stands answers with nothing. */
const DRAWS: [number, Draw][] = [
  [8, (life, random) => moveMoney("pay", life, random, life.now.due)],
  [2, (life, random) => moveMoney("write off", life, random, life.now.due)],
  [5, (life, random) => moveMoney("refund", life, random, -life.now.due)],
  [2, (life, random) => moveMoney("give store credit", life, random, -life.now.due)],
  [5, drawGoodwill],
  [
    1,
    ({ now }, random) =>
      now.spent > 0 && { do: "give points back", points: random.between(1, now.spent) },
  ],
  [4, drawLowering],
  [2, drawRaising],
  [2, drawRepricing],
  [
    2,
    (life, random) => ({
      do: "add",
      out: newLine(life, random),
      carryOver: carriesOver(life, random),
    }),
  ],
  [4, (life, random) => drawReturn("return", life, random)],
  [1, (life, random) => drawReturn("ask back", life, random)],
  [3, (life, random) => drawSwap("exchange", life, random)],
  [3, (life, random) => drawSwap("claim", life, random)],
  [14, drawArrival],
]

export function drawStep(life: Life, random: Random): Step {
  const lottery = DRAWS.flatMap(([weight, draw]) => Array<Draw>(weight).fill(draw))
  for (;;) {
    const step = random.pick(lottery)!(life, random)
    if (step) return step
  }
}

/** All of an amount in whole cents, or a part. */
function moveMoney(
  kind: Extract<Step, { amount: number }>["do"],
  { sale, now }: Life,
  random: Random,
  most: number
): Step | false {
  const isOutgoing = kind === "refund" || kind === "give store credit"
  const cents = Math.floor(Math.min(most, isOutgoing ? now.paid : most) / sale.market.cent + 1e-9)
  const part = () => (random.chance(70) ? cents : random.between(1, cents))
  return cents > 0 && { do: kind, amount: money(sale.market, part()) }
}

/** A refund of the postage, of the goods, of one unit, of everything, or of a trifle. */
function drawGoodwill(life: Life, random: Random) {
  const { shipping, lines, paid } = life.now
  const [postage, ...units] = [shipping, ...lines].map((it) => it.price - it.points - it.reward)
  const amounts = [postage, paid - postage, random.pick(units) ?? 0, paid, paid / 20]
  return moveMoney("refund", life, random, random.pick(amounts)!)
}

/** Medusa cannot carry over an amount that a promotion spreads across the order. */
function carriesOver({ sale }: Life, random: Random) {
  return random.chance(30) && !sale.promotion?.amount
}

function drawLowering(life: Life, random: Random): Step | undefined {
  const line = random.pick(life.now.lines.filter((it) => it.quantity > it.fulfilled))
  const quantity = line && random.between(line.fulfilled, line.quantity - 1)
  return (
    line && { do: "lower", line: life.nameOf(line), quantity, carryOver: carriesOver(life, random) }
  )
}

function drawRaising(life: Life, random: Random): Step | undefined {
  const line = random.pick(life.now.lines.filter((it) => it.quantity > 0))
  const quantity = line && line.quantity + random.between(1, 3)
  return (
    line && { do: "raise", line: life.nameOf(line), quantity, carryOver: carriesOver(life, random) }
  )
}

function drawRepricing(life: Life, random: Random): Step | undefined {
  const line = random.pick(life.now.lines.filter((it) => kept(it) > 0))
  if (!line) return undefined
  const { market } = life.sale
  const factor = random.pick([0.1, 0.5, 0.9, 1.5])!
  return {
    do: "reprice",
    line: life.nameOf(line),
    unitPrice: money(market, Math.ceil((line.unitPrice / market.cent) * factor)),
    higher: factor > 1,
    carryOver: carriesOver(life, random),
  }
}

function someUnits(life: Life, random: Random, lineCount: number): Units[] {
  const lines = life.now.lines.filter((it) => kept(it) > 0)
  return Array.from({ length: Math.min(lineCount, lines.length) }, () => {
    const line = random.pull(lines)!
    return { line: life.nameOf(line), quantity: random.between(1, kept(line)) }
  })
}

function newLine(life: Life, random: Random, like?: Partial<NewLine>): NewLine {
  const product = like?.product ?? random.pick(Object.keys(GOODS) as Product[])!
  const quantity = like?.quantity ?? random.between(1, 2)
  return { line: `${product} ${life.steps.length + 2}`, product, quantity }
}

function drawReturn(kind: "return" | "ask back", life: Life, random: Random): Step | false {
  const back = someUnits(life, random, random.pick([1, 1, 2])!)
  if (back.length === 0) return false
  const step = { parcel: life.steps.length + 1, back }
  if (kind === "ask back" || random.chance(60)) return { do: kind, ...step }

  const price = sum(back, ({ line, quantity }) => {
    const { price, points, reward } = life.line(line)!
    return (price - points - reward) * quantity
  })
  const refund = moveMoney("refund", life, random, price)
  return { do: kind, ...step, refund: refund && "amount" in refund ? refund.amount : undefined }
}

/** A claim sends as many units as it takes back, and mostly of the same product. */
function drawSwap(kind: "exchange" | "claim", life: Life, random: Random): Step | false {
  const back = someUnits(life, random, 1)
  const product = back[0] && (life.line(back[0].line)!.product as Product)
  if (!product || product === "gift card") return false
  const like = { quantity: back[0].quantity, product: random.chance(60) ? product : undefined }
  const out = newLine(life, random, kind === "claim" ? like : undefined)
  return {
    do: kind,
    parcel: life.steps.length + 1,
    back,
    out,
    carryOver: carriesOver(life, random),
  }
}

function drawArrival({ parcels, steps, sale, now }: Life, random: Random): Step | undefined {
  const [parcel, awaited] = random.pick([...parcels]) ?? []
  if (!parcel) return undefined
  // Medusa fails to cancel a return if the shipping has a discount, even a promotion's.
  const { points, reward } = now.shipping
  const isDiscounted = points + reward > 0 || sale.promotion?.on === "shipping_methods"
  return parcel === steps.length && !isDiscounted && random.chance(20)
    ? { do: "call off", parcel }
    : { do: "receive", parcel, back: awaited!.back, damaged: random.chance(20) }
}

export function stepInWords(step: Step): string {
  const units = (all: Units[]) => all.map((it) => `${it.quantity} x "${it.line}"`).join(" and ")
  const carried = "carryOver" in step && step.carryOver ? ", carrying promotions over" : ""
  switch (step.do) {
    case "give points back":
      return `give ${step.points} points back by hand`
    case "lower":
    case "raise":
      return `${step.do} "${step.line}" to ${step.quantity}${carried}`
    case "reprice":
      return `set the price of "${step.line}" to ${step.unitPrice}${carried}`
    case "add":
      return `add ${units([step.out])}${carried}`
    case "return":
      return `return ${units(step.back)}${step.refund ? `, and refund ${step.refund}` : ""}`
    case "ask back":
      return `ask for ${units(step.back)} back, in parcel ${step.parcel}`
    case "exchange":
    case "claim":
      return `${step.do} ${units(step.back)}, in parcel ${step.parcel}, for ${units([step.out])}${carried}`
    case "receive":
      return `receive parcel ${step.parcel}${step.damaged ? ", damaged" : ""}`
    case "call off":
      return `call off what asked for parcel ${step.parcel}`
    case "cancel":
      return "cancel the order"
    default:
      return `${step.do} ${step.amount}`
  }
}

/** The same steps in another order that is as possible and means the same, if there is one. */
export function reordered(steps: Step[], hasPromotion: boolean, random: Random) {
  const isFixed = (step: Step) =>
    // These are worked out from the order as it stands at that moment.
    isCredit(step) ||
    ["give points back", "call off"].includes(step.do) ||
    (hasPromotion && "carryOver" in step && step.carryOver) ||
    // What Medusa later asks for, or lets staff credit, depends on whether a refund was owed.
    (movesMoney(step) &&
      steps.slice(steps.indexOf(step)).some((it) => addsToPrice(it) || isCredit(it)))
  const canPass = (a: Step, b: Step) => ![a, b].some(isFixed) && !needs(a, b) && !needs(b, a)

  for (let tries = 0; tries < 10; tries++) {
    const left = [...steps]
    const order = steps.map(() => {
      const free = left.filter((step, n) => left.slice(0, n).every((it) => canPass(it, step)))
      return left.splice(left.indexOf(random.pick(free)!), 1)[0]
    })
    if (order.some((step, n) => step !== steps[n])) return order
  }
  return undefined
}

function isCredit(step: Step) {
  return step.do === "give store credit" || step.do === "write off"
}

function movesMoney(step: Step) {
  return "amount" in step || ("refund" in step && !!step.refund)
}

function addsToPrice(step: Step) {
  return "out" in step || step.do === "raise" || ("higher" in step && step.higher)
}

/** Whether one step's money, parcel or line may be what makes the other possible. */
function needs(step: Step, other: Step) {
  const lines = "back" in other ? other.back : "line" in other ? [other] : []
  const touches = (name: string) => lines.some(({ line }) => line === name)
  return (
    (movesMoney(step) && (movesMoney(other) || addsToPrice(other))) ||
    ("parcel" in step && "parcel" in other && step.parcel === other.parcel) ||
    ("out" in step && touches(step.out.line)) ||
    ("line" in step && touches(step.line) && (step.do === "raise" || "line" in other))
  )
}
