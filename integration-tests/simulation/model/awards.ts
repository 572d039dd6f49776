import type { Wallet } from "./wallet"

/** Amounts are in cents. A card has a `step`: so many visits, or so many cents. */
export interface Deal {
  id?: string
  kind: "purchase" | "visits" | "spend"
  step: number
  minimum: number
  points: number
  multiplier: number
  limit: number
  limitEach: number
  sales: Sale[]
}

/** Points that follow one cause up and down. A sale's own and its award's are kept apart. */
class Pile {
  private points = 0

  constructor(private readonly sale: Sale) {}

  moveTo(points: number) {
    const { wallet, expiry, at } = this.sale
    const more = points - this.points
    if (more > 0) wallet.give(more, { ...wallet.lifetime(expiry, at), origin: this })
    if (more < 0) wallet.takeBack(-more, this)
    this.points = points
  }
}

export function timesGiven({ sales }: Deal, wallet?: Wallet) {
  return sales.reduce(
    (n, sale) => n + (sale.wallet === (wallet ?? sale.wallet) ? sale.times : 0),
    0
  )
}

/** A purchase at a till under one offer, at a point a dollar. */
export class Sale {
  id: string
  times = 0
  private readonly own = new Pile(this)
  private readonly award = new Pile(this)
  /** A sale that met a full offer never takes part in it. */
  private readonly takesPart: boolean

  constructor(
    readonly deal: Deal,
    readonly wallet: Wallet,
    public cents: number,
    readonly at: number,
    readonly expiry
  ) {
    const left = Math.min(deal.limit - timesGiven(deal), deal.limitEach - timesGiven(deal, wallet))
    this.takesPart = left > 0
    deal.sales.push(this)
    wallet.notePurchase(this, at)
    const full = deal.kind === "purchase" ? 1 : Math.floor(this.onCard / deal.step)
    this.setTimes(this.qualifies ? Math.max(Math.min(full, left), 0) : 0)
    this.earn()
  }

  /** A card that falls short gives up this sale's awards first, and then its latest. */
  refund(cents: number) {
    this.cents -= cents
    if (!this.qualifies) this.setTimes(0)
    for (const sale of this.deal.kind === "purchase" ? [] : [this, ...this.siblings.reverse()]) {
      const short = Math.max(Math.ceil(-this.onCard / this.deal.step), 0)
      sale.setTimes(Math.max(sale.times - short, 0))
    }
    this.earn()
  }

  private get qualifies() {
    return this.takesPart && this.cents > 0 && this.cents >= this.deal.minimum
  }

  private get siblings() {
    return this.deal.sales.filter((sale) => sale.wallet === this.wallet)
  }

  private get onCard() {
    const { kind, step } = this.deal
    const stamp = (sale: Sale) => (sale.qualifies ? (kind === "visits" ? 1 : sale.cents) : 0)
    return this.siblings.reduce((total, sale) => total + stamp(sale) - sale.times * step, 0)
  }

  private setTimes(times: number) {
    this.times = times
    this.award.moveTo(times * this.deal.points)
  }

  private earn() {
    this.own.moveTo(Math.floor((this.cents * (this.times > 0 ? this.deal.multiplier : 1)) / 100))
  }
}
