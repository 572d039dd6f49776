// The judge never works out a right answer. It sets bounds on what HTTP shows, and compares runs.
import type { Life } from "./life"
import { type Place, START_POINTS } from "./sale"
import { type Line, type Priced, type Snapshot, sum } from "./snapshot"
import { kept, type Swap } from "./steps"

type Rule =
  | "nobody keeps goods for less than they were sold for"
  | "no more comes back than was given up"
  | "nobody is short of what they gave up"
  | "only what is paid for earns"
  | "undoing everything restores the start"
  | "the order of steps does not matter"
  | "the preview is the outcome"
  | "every step goes through"

const NOISE = 1e-6
const charged = ({ price, points, reward }: Priced) => price - points - reward
const isGoods = (line: Line) => line.product !== "gift card"

export class Judge {
  readonly faults: string[] = []
  // A reward that one of these has brought back stays back, whatever follows.
  private wasRefundedInFull = false
  private wasEmptied = false
  private spentBefore = 0
  /** The points that were still spent when staff last gave some back. No more can be spent again. */
  private leftByStaff = Infinity
  private readonly sold: Snapshot
  private readonly cent: number
  /** What a point takes off a total, with tax. */
  private readonly pointWorth: number
  /** What 1.00 of a total earns. Tax on top earns nothing. */
  private readonly earnRate: number

  constructor(private readonly life: Life) {
    const { market, pointValue, earnRate } = life.sale
    const onTop = market.taxIncluded ? 1 : 1 + market.tax / 100
    this.sold = life.now
    this.cent = market.cent
    this.pointWorth = pointValue * onTop
    this.earnRate = earnRate / onTop
  }

  fault(rule: Rule, what: string) {
    this.faults.push(`${rule}: ${what}`)
    this.life.story.push(`  !! ${this.faults.at(-1)}`)
  }

  checkValue() {
    if (this.now.canceled) return
    this.wasRefundedInFull ||= this.isRefundedInFull
    this.wasEmptied ||= !this.hasGoods
    this.checkPrices()
    this.checkPoints()
    this.life.sale.rewards.forEach((_, index) => this.checkReward(index))
    this.checkEarning()
  }

  checkUndone() {
    const { balance, pending, rewards } = this.now
    const vouchers = this.life.sale.rewards.map(({ cost }) => cost === null)
    this.same(
      "undoing everything restores the start",
      { balance: START_POINTS, pending: 0, vouchers: sum(vouchers, Number) },
      { balance, pending, vouchers: usable(rewards) }
    )
  }

  /** Which points are released depends on when the order was paid, so they count as one. */
  checkSameEnd(first: Judge) {
    const rewardsStayed = [this, first].some(
      (it) => (it.wasRefundedInFull && !it.isRefundedInFull) || (it.wasEmptied && it.hasGoods)
    )
    const end = (judge: Judge) => {
      const { spent, earned, pending, spend, rewards } = judge.now
      const ofRewards = { cost: sum(rewards, ({ cost }) => cost), vouchers: usable(rewards) }
      const price = judge.price(kept)
      return { price, spent, earned: earned + pending, spend, ...(!rewardsStayed && ofRewards) }
    }
    // Two lines of one value tie for a discount's last cent, and two carts may settle that differently.
    const split = ({ sold }: Judge) => String(sold.lines.map((it) => [it.points, it.reward]))
    const [cents, points] = [2 * this.cent, Math.ceil((2 * this.cent) / this.pointWorth)]
    const slack =
      split(first) === split(this)
        ? {}
        : {
            price: cents,
            spend: cents,
            spent: points,
            earned: Math.ceil(cents * this.earnRate),
            cost: 1,
          }
    this.same("the order of steps does not matter", end(first), end(this), slack)
  }

  checkCartPreview({ total, tax_total, discount_total, points }, order) {
    const { balance, earned, pending, spent, rewards } = this.now
    const { redeemed, balance_after } = points
    this.same(
      "the preview is the outcome",
      { total, tax_total, discount_total, redeemed, earned: points.earned, balance_after },
      {
        ...order,
        redeemed: spent + sum(rewards, ({ cost }) => cost),
        earned: earned + pending,
        // A cart cannot know whether its payment will be captured at once.
        balance_after: this.life.sale.releaseOn === "paid" ? balance - earned : balance,
      }
    )
  }

  /** The forms take the goods asked back off what is due. An order shows up to a cent as 0. */
  checkForm({ total, summary, return_requested_total = 0 }) {
    const due = summary.pending_difference - return_requested_total
    const isTrifle = this.now.due === 0 && Math.abs(due) < this.cent + NOISE
    this.same("the preview is the outcome", { total, due: isTrifle ? 0 : due }, this.now)
  }

  checkPurchasePreview({ status, body }: { status: number; body }, before: Snapshot) {
    if (status !== 200) return this.fault("every step goes through", `a preview answered ${status}`)
    const { now } = this
    const out = ({ spent, rewards }: Snapshot) => spent + sum(rewards, ({ cost }) => cost)
    this.same("the preview is the outcome", body.preview, {
      points_restored: Math.max(out(before) - out(now), 0),
      points_reversed: Math.max(before.earned - now.earned, 0),
      vouchers_restored: usable(now.rewards) - usable(before.rewards),
      balance_after: now.balance,
    })
  }

  /** No discount turns into cash, and no unit has more of a reward than it was sold with. */
  private checkPrices() {
    const rule = "nobody keeps goods for less than they were sold for"
    for (const line of this.now.lines.filter((it) => it.quantity > 0)) {
      const name = this.life.nameOf(line)
      const off = line.points + line.reward
      this.atMost(rule, `the discount on one "${name}"`, off, Math.max(line.price, 0))
      this.atMost(rule, `the reward on one "${name}"`, line.reward, this.soldAs(line)?.reward ?? 0)
    }
  }

  /** Points stay spent for as long as their discount is enjoyed, and no longer. */
  private checkPoints() {
    const { now, sold, pointWorth } = this
    const step = this.life.steps.at(-1)
    if (step && "points" in step) this.leftByStaff = this.spentBefore - step.points
    this.spentBefore = now.spent
    const stillSpent = now.spent * pointWorth
    const enjoyed = this.total("points", this.held) + (this.hasGoods ? now.shipping.points : 0)
    const tooMuch = "no more comes back than was given up"

    this.atMost(tooMuch, "the points that came back", sold.spent - now.spent, sold.spent)
    if (!this.isRefundedInFull && now.spent < this.leftByStaff) {
      const what = "the points' discount that no spent point pays for"
      this.atMost(tooMuch, what, enjoyed - stillSpent, this.letGo.most + this.cent)
    }

    const short = "nobody is short of what they gave up"
    const atHome = now.lines.some((line) => this.atHome(line) > 0)
    const due = this.total("points", this.atHome) + (atHome ? now.shipping.points : 0)
    const slack = this.claimGap((line) => line.points) + pointWorth + this.cent
    this.atMost(short, "the worth of the points still spent", stillSpent, due + slack)
    this.atMost(short, "the points still spent", now.spent, Math.min(sold.spent, this.leftByStaff))
    const out = now.spent + sum(now.rewards, ({ cost }) => cost)
    this.same(short, { balance: START_POINTS - out + now.earned }, now)
  }

  /** A reward stays paid for in at least the share of it that is enjoyed. */
  private checkReward(index: number) {
    const { place, cost } = this.life.sale.rewards[index]
    const [sold, now] = [this.sold.rewards[index], this.now.rewards[index]]
    const whole = this.rewardOn(place, this.sold, (line) => line.quantity)
    if (whole === 0) return
    const paidFor = cost === null ? Number(now.voucher === "used") : now.cost / sold.cost
    const share = (units: (line: Line) => number) => this.rewardOn(place, this.now, units) / whole

    const mayBeBack = this.wasRefundedInFull || (place === "shipping" && this.wasEmptied)
    if (!mayBeBack || place === "free mug") {
      const what = `the share enjoyed of the reward on the ${place}`
      this.atMost("no more comes back than was given up", what, share(this.held), paidFor)
    }
    // Only units that go take their part of a reward along. A lower price does not.
    const left = share(this.atHome)
    const isSqueezed = this.life.steps.some(
      (step) => ["reprice", "claim"].includes(step.do) || this.life.sale.promotion
    )
    const owed = cost === null || isSqueezed ? Math.ceil(left - NOISE) : left + 1 / cost
    const what = `the share still paid of the reward on the ${place}`
    this.atMost("nobody is short of what they gave up", what, paidFor, owed)
  }

  /** Points and tier spend rest on the money that the shopper is left paying. */
  private checkEarning() {
    const { now, earnRate, cent } = this
    const rule = "only what is paid for earns"
    const slack = this.claimGap(charged) + cent
    const goods = this.goods(this.billed)
    const postage = charged(now.shipping)
    const { least, most } = this.letGo
    const points = now.earned + now.pending

    const paying = Math.max(goods + postage - least, 0)
    this.atMost(rule, "the tier spend", now.spend, paying + slack)
    this.atMost(
      rule,
      "the points earned",
      points,
      (Math.min(Math.max(goods, 0), paying) + slack) * earnRate
    )

    const short = "nobody is short of what they gave up"
    const staying = this.goods(kept)
    this.atMost(
      short,
      "the money that is no tier spend",
      staying + postage - now.spend,
      most + slack
    )
    if (!this.isRefundedInFull) {
      const refunded = Math.max(most - postage, 0)
      const what = "the points not earned on goods"
      this.atMost(short, what, staying * earnRate - points, (refunded + slack) * earnRate + 1)
    }

    if (this.life.sale.releaseOn === "paid") {
      this.atMost(rule, "the points released", now.earned, (now.paid + slack) * earnRate)
      if (this.dueUntilReturned + NOISE < cent) {
        this.atMost(short, "the points pending with nothing due", now.pending, 0)
      }
    }
  }

  private get now() {
    return this.life.now
  }

  private get hasGoods() {
    return this.now.lines.some((line) => isGoods(line) && this.held(line) > 0)
  }

  // A line's units, from the most to the fewest. `kept` leaves out all that are on their way back.
  private atHome = (line: Line) => line.quantity - line.returned
  private held = (line: Line) => this.atHome(line) - this.replacedEarly(line, this.atHome)
  private unexchanged = (line: Line) =>
    this.atHome(line) - sum(this.awaited(line, "exchange"), ({ back }) => back[0].quantity)
  private billed = (line: Line) =>
    this.unexchanged(line) - this.replacedEarly(line, this.unexchanged)

  /** Units that a claim waits for, and whose replacements are counted already. */
  private replacedEarly(line: Line, units: (line: Line) => number) {
    return sum(this.awaited(line, "claim"), (claim) => this.standIns(claim, units))
  }

  /** How many of a claim's units the shopper still has a replacement for, or that one's. */
  private standIns({ back, out }: Swap, units: (line: Line) => number): number {
    const line = this.life.line(out.line)
    const later = this.swaps("claim").filter(
      (claim) => claim.back[0].line === out.line && !this.life.parcels.has(claim.parcel)
    )
    const left = (line ? units(line) : 0) + sum(later, (claim) => this.standIns(claim, units))
    return Math.min(back[0].quantity, left)
  }

  private awaited(line: Line, kind: Swap["do"]) {
    const { parcels } = this.life
    return this.swaps(kind).filter(
      ({ parcel, back }) => parcels.has(parcel) && back[0].line === this.life.nameOf(line)
    )
  }

  private swaps(kind: Swap["do"]) {
    return this.life.steps.filter((step) => step.do === kind) as Swap[]
  }

  private total(field: keyof Priced, units: (line: Line) => number) {
    return sum(this.now.lines, (line) => line[field] * units(line))
  }

  private goods(units: (line: Line) => number) {
    return sum(this.now.lines.filter(isGoods), (line) => charged(line) * units(line))
  }

  private price(units: (line: Line) => number) {
    return sum(this.now.lines, (line) => charged(line) * units(line)) + charged(this.now.shipping)
  }

  /** Medusa takes a return off what is due as soon as it is asked for. */
  private get dueUntilReturned() {
    return this.now.due + this.price(this.billed) - this.price(kept)
  }

  /**
   * The part of the price that the store neither has nor asks for. It is in doubt while a return is
   * on its way, since that may never arrive.
   */
  private get letGo() {
    const settled = this.now.paid + Math.max(this.now.due, 0)
    const amounts = [kept, this.billed].map((units) => Math.max(this.price(units) - settled, 0))
    return { least: Math.min(...amounts), most: Math.max(...amounts) }
  }

  /** Something was charged for the goods, and the store has let go of that much. */
  private get isRefundedInFull() {
    const [goods, gap] = [this.goods(this.billed), this.claimGap(charged)]
    const letGo = this.letGo.most
    const postage = charged(this.now.shipping)
    return goods + gap > NOISE && letGo > postage + NOISE && letGo + gap + this.cent > goods
  }

  private rewardOn(place: Place, { lines, shipping }: Snapshot, units: (line: Line) => number) {
    if (place === "shipping") return lines.some((line) => units(line) > 0) ? shipping.reward : 0
    const isThere = (line: Line) =>
      (this.soldAs(line)?.product === "free mug" ? "free mug" : "goods") === place
    return sum(lines.filter(isThere), (line) => line.reward * units(line))
  }

  /** The line as it was sold, or the one that it replaces by a claim. */
  private soldAs(line: Line): Line | undefined {
    const claim = this.swaps("claim").find(({ out }) => out.line === this.life.nameOf(line))
    return claim
      ? this.soldAs(this.life.line(claim.back[0].line)!)
      : this.sold.lines.find(({ id }) => id === line.id)
  }

  /** A claim's replacement stands in for the original whatever its price, so bounds widen by this. */
  private claimGap(amount: (line: Line) => number) {
    return sum(this.swaps("claim"), ({ back, out }) => {
      const [original, replacement] = [back[0], out].map(({ line }) => this.life.line(line))
      return original && replacement?.quantity
        ? Math.abs(amount(original) - amount(replacement)) * out.quantity
        : 0
    })
  }

  private atMost(rule: Rule, what: string, value: number, limit: number) {
    if (!(value <= limit + NOISE))
      this.fault(rule, `${what} is ${shown(value)}, above ${shown(limit)}`)
  }

  private same(rule: Rule, expected: Record<string, number>, actual: object, slack = {}) {
    for (const [name, value] of Object.entries(expected)) {
      if (!(Math.abs(actual[name] - value) < this.cent / 100 + (slack[name] ?? 0))) {
        this.fault(rule, `${name} is ${shown(actual[name])}, and not ${shown(value)}`)
      }
    }
  }
}

function usable(rewards: Snapshot["rewards"]) {
  return rewards.filter(({ voucher }) => voucher === "available").length
}

function shown(amount: number) {
  return Number(amount?.toFixed(4))
}
