import { type Coin, DAY, type Present, type Wallet } from "./wallet"

/** Amounts are in cents, and a point is worth one. `price`, `points` and `reward` are for each unit. */
export interface Line {
  price: number
  quantity: number
  points: number
  reward?: number
  returned: number
}

/** What can be seen of an order at one moment. */
export interface Facts {
  owner: Wallet | null
  lines: Line[]
  postage: number
  placedAt: number
  paidAt: number | null
  refunded: number
  canceled: boolean
}

function kept(lines: Line[], each: (line: Line) => number) {
  return lines.reduce((total, line) => total + each(line) * (line.quantity - line.returned), 0)
}

/** The money and the points that were due when the order was placed. */
export function asPlaced({ lines, postage }: Pick<Facts, "lines" | "postage">) {
  const whole = lines.map((line) => ({ ...line, returned: 0 }))
  return {
    cents: kept(whole, (line) => line.price - line.points - (line.reward ?? 0)) + postage,
    points: kept(whole, (line) => line.points),
  }
}

/** What an order should have earned and spent, from its facts alone. */
function entitlement(facts: Facts, earnRate: number) {
  if (facts.canceled) return { due: 0, spent: 0 }
  const goods = kept(facts.lines, (line) => line.price - line.points)
  const points = kept(facts.lines, (line) => line.points)
  const stillPaid = asPlaced(facts).cents - facts.refunded
  const unexplained = Math.max(goods + facts.postage - stillPaid, 0)
  const goodsFirst = unexplained > facts.postage && unexplained >= goods
  const offGoods = goodsFirst ? goods : Math.max(unexplained - facts.postage, 0)
  const inShare = goods === 0 ? 0 : Math.floor((points * offGoods) / goods)
  return {
    due: facts.owner ? Math.floor(((goods - offGoods) * earnRate) / 100) : 0,
    spent: goods > 0 && offGoods === goods ? 0 : points - Math.min(inShare, offGoods),
  }
}

/** One order in the books, which know of it only what they last heard. */
export class OrderBooks {
  heard: Facts | null = null
  pending = 0
  earned = 0
  private takenBack = 0

  constructor(
    private readonly present: Present,
    private readonly terms: { rates; release_on: string; pending_days: number; expiry },
    readonly placedAt: number,
    private readonly spender: Wallet | null,
    /** What its checkout holds, and later what stays spent. */
    public coins: (Coin | null)[] = []
  ) {}

  get isDueForRelease() {
    return this.pending > 0 && this.releaseAt <= this.present.now
  }

  hear(facts: Facts) {
    const { due, spent } = entitlement(facts, this.terms.rates[0].earn_rate)

    if (facts.canceled || facts.owner !== this.heard?.owner) this.heard?.owner?.forgetPurchase(this)

    const more = spent - this.coins.length
    if (more > 0) this.coins.push(...this.spender.collect(more))
    if (more < 0) this.spender.giveBack(this.coins.splice(spent), 30)

    if (facts.owner !== this.heard?.owner) {
      this.earnUpTo(0)
      this.takenBack = 0
      if (!facts.canceled) facts.owner?.notePurchase(this, this.placedAt)
    }
    this.heard = { ...facts, lines: structuredClone(facts.lines) }

    this.earnUpTo(this.releaseAt <= this.present.now ? due : Math.min(due, this.earned))
    this.pending = due - this.earned
  }

  private get releaseAt() {
    const start = this.terms.release_on === "paid" ? this.heard.paidAt : this.placedAt
    return (start ?? Infinity) + this.terms.pending_days * DAY
  }

  private earnUpTo(points: number) {
    const more = points - this.earned
    const owner = this.heard?.owner
    if (more > 0) {
      const lifetime = owner.lifetime(this.terms.expiry, this.placedAt)
      owner.give(more, { ...lifetime, origin: this }, Math.min(more, this.takenBack))
    }
    if (more < 0) owner.takeBack(-more, this)
    this.takenBack = Math.max(this.takenBack - more, 0)
    this.earned = points
  }
}
