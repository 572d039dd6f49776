// One order's life: each step is taken over HTTP, and the judge looks at what follows.
import { shop } from "../support"
import { ApiError } from "../support/api"
import { ME } from "../support/rewards"
import { Judge } from "./judge"
import { itemOf, money, type Sale, saleInWords, sell } from "./sale"
import { type Line, type Snapshot, sum, takeSnapshot, withSharedAdjustment } from "./snapshot"
import { kept, type Step, stepInWords, type Units } from "./steps"

/** Goods on their way back. */
interface Parcel {
  kind: "return" | "exchange" | "claim"
  /** Of the return, the exchange or the claim. */
  id: string
  back: Units[]
  inbound: Awaited<ReturnType<typeof shop.requestReturn>>
}

type Preview = Parameters<Judge["checkPurchasePreview"]>[0]

export class Life {
  readonly steps: Step[] = []
  readonly parcels = new Map<number, Parcel>()
  readonly story: string[]
  /** A step was refused half way, so no other can follow. */
  isStuck = false
  now: Snapshot
  judge: Judge
  private sold: Awaited<ReturnType<typeof sell>>
  private names = new Map<string, string>()

  constructor(readonly sale: Sale) {
    this.story = saleInWords(sale)
  }

  get isFaulty() {
    return this.judge.faults.length > 0
  }

  nameOf({ id }: Line) {
    return this.names.get(id)!
  }

  line(name: string) {
    return this.now.lines.find((line) => this.nameOf(line) === name)
  }

  async begin() {
    this.sold = await sell(this.sale)
    await this.look()
    this.judge = new Judge(this)
    this.judge.checkCartPreview(this.sold.preview, this.sold.order)
    this.review()
  }

  async take(step: Step) {
    if (this.isStuck) return
    this.steps.push(step)
    this.story.push(`${this.steps.length}. Staff ${stepInWords(step)}.`)
    try {
      await this.perform(step)
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      this.isStuck = true
      return this.judge.fault("every step goes through", error.message)
    }
    this.review()
  }

  /** Cancels the order if it can be. If not, takes every unit back and refunds all that is left. */
  async undo(preferToCancel: boolean) {
    if (preferToCancel && this.now.lines.every((line) => line.fulfilled === 0)) {
      await this.take({ do: "cancel" })
    } else {
      for (const [parcel, { back }] of this.parcels) {
        await this.take({ do: "receive", parcel, back, damaged: false })
      }
      const back = this.now.lines
        .filter((line) => kept(line) > 0)
        .map((line) => ({ line: this.nameOf(line), quantity: kept(line) }))
      if (back.length > 0) await this.take({ do: "return", parcel: 0, back })

      const { market } = this.sale
      const amount = money(market, Math.floor(this.now.paid / market.cent + 1e-9))
      if (amount > 0) await this.take({ do: "refund", amount })
    }
    if (!this.isStuck) this.judge.checkUndone()
  }

  private async perform(step: Step) {
    const { order } = this.sold
    switch (step.do) {
      case "pay":
        await this.pay(step.amount)
        return this.look()
      case "refund":
        return this.withPreview({ refund: step.amount }, () => this.refund(step.amount))
      case "give store credit":
      case "write off": {
        const amount = step.do === "write off" ? step.amount : -step.amount
        const line = { amount, reference: "staff", reference_id: shop.adminId }
        await shop.admin.post(`/admin/orders/${order.id}/credit-lines?fields=id`, line)
        return this.sweep()
      }
      case "give points back":
        await shop.admin.post(`/admin/loyalty/purchases/${this.now.purchaseId}/restorations`, {
          points: step.points,
          reason: "Goodwill",
        })
        return this.look()
      case "lower":
      case "raise":
      case "reprice": {
        const change = "unitPrice" in step ? { unitPrice: step.unitPrice } : this.units([step])[0]
        const id = this.line(step.line)!.id
        return this.withForm(step, (form) => shop.edit(order, { ...form, ...change, id }))
      }
      case "add":
        return this.withForm(step, (form) => shop.edit(order, { ...form, add: this.items(step) }))
      case "return": {
        const { refund } = step
        const items = this.units(step.back)
        return this.withPreview({ items, refund }, async () => {
          await shop.receiveReturn(order, items)
          if (refund) await this.refund(refund)
        })
      }
      case "ask back": {
        const inbound = await shop.requestReturn(order, this.units(step.back))
        this.parcels.set(step.parcel, { kind: "return", id: inbound.id, back: step.back, inbound })
        return this.look()
      }
      case "exchange":
      case "claim":
        return this.withForm(step, async (form) => {
          const swap = { back: this.units(step.back)[0], out: this.items(step), receive: false }
          const made = await shop[step.do](order, { ...form, ...swap })
          this.parcels.set(step.parcel, { ...made, kind: step.do, back: step.back })
        })
      case "receive": {
        const { kind, inbound } = this.takeParcel(step.parcel)
        const receive = () => shop.receive(inbound, step)
        if (kind === "return") return this.withPreview({ items: inbound.items }, receive)
        await receive()
        return this.look()
      }
      case "call off": {
        const { kind, id } = this.takeParcel(step.parcel)
        await shop.admin.post(`/admin/${kind}s/${id}/cancel`)
        return this.sweep()
      }
      case "cancel":
        await shop.cancel(order)
        return this.look()
    }
  }

  /** Captures what is authorised, and takes the rest as a new payment. */
  private async pay(amount: number) {
    const rest = await this.spread(amount, "capturable", "capture")
    if (rest === 0) return
    const order_id = this.sold.order.id
    const path = "/admin/payment-collections"
    const { payment_collection } = await shop.admin.post(path, { order_id, amount: rest })
    await shop.admin.post(`${path}/${payment_collection.id}/mark-as-paid`, { order_id })
  }

  private refund(amount: number) {
    return this.spread(amount, "refundable", "refund")
  }

  /** Spreads an amount over the order's payments, and answers what they had no room for. */
  private async spread(amount: number, room: "capturable" | "refundable", action: string) {
    const { market } = this.sale
    let left = amount
    for (const payment of this.now.payments) {
      const part = money(market, Math.floor(Math.min(left, payment[room]) / market.cent + 1e-6))
      if (part <= 0) continue
      await shop.admin.post(`/admin/payments/${payment.id}/${action}`, { amount: part })
      left = money(market, (left - part) / market.cent)
    }
    return left
  }

  /** Reads Medusa's own preview of an edit, a claim or an exchange just before it is confirmed. */
  private async withForm(
    step: { carryOver: boolean },
    confirm: (form: object) => Promise<unknown>
  ) {
    let shown
    await confirm({
      market: this.sale.market,
      carryOverPromotions: step.carryOver,
      beforeConfirm: async () => {
        shown = (await shop.admin.get(`/admin/orders/${this.sold.order.id}/preview`)).order
      },
    })
    await this.look()
    this.judge.checkForm(shown)
  }

  /** Asks what a return or a refund would do, as staff and if it can be as the shopper. */
  private async withPreview(
    body: { items?: object[]; refund?: number },
    act: () => Promise<unknown>
  ) {
    const before = this.now
    const asked = [
      shop.admin.send("POST", `/admin/loyalty/purchases/${before.purchaseId}/preview`, body),
    ]
    if (!body.refund) {
      const path = `${ME}/loyalty-purchases/${before.purchaseId}/preview`
      asked.push(this.sold.shopper.api.send("POST", path, body))
    }
    const answers: Preview[] = await Promise.all(asked)
    await act()
    await this.look()
    for (const answer of answers) this.judge.checkPurchasePreview(answer, before)
  }

  /** Medusa has no event for what went before. */
  private async sweep() {
    await shop.sweep({ wait: false })
    await this.look()
  }

  private async look() {
    const { shopper, order, rewardIds, preview } = this.sold
    this.now = await takeSnapshot(shopper, order.id, rewardIds)
    this.now.shipping = withSharedAdjustment(this.now.shipping, preview.redeem)
    const step = this.steps.at(-1)
    for (const { id, product } of this.now.lines.filter((line) => !this.names.has(line.id))) {
      this.names.set(id, step && "out" in step ? step.out.line : product)
    }
    // The database lists them in no fixed order, and a seed must always draw the same life.
    this.now.lines.sort((a, b) => this.nameOf(a).localeCompare(this.nameOf(b)))
  }

  private review() {
    const { total, paid, due, balance, pending, spent, earned, rewards } = this.now
    const vouchers = rewards.map(({ voucher }) => voucher).join(", ")
    const [asked, held, owed] = [total, paid, due].map((amount) => Number(amount.toFixed(4)))
    this.story.push(
      `     Total ${asked}, paid ${held}, due ${owed}. Balance ${balance}: ${spent} spent, ` +
        `${sum(rewards, ({ cost }) => cost)} on rewards, ${earned} earned, ${pending} pending.` +
        (vouchers && ` Vouchers: ${vouchers}.`)
    )
    this.judge.checkValue()
  }

  private units(all: Units[]) {
    return all.map(({ line, quantity }) => ({ id: this.line(line)!.id, quantity }))
  }

  private items({ out }: Extract<Step, { out: unknown }>) {
    return [itemOf(this.sale.market, out.product, out.quantity)]
  }

  private takeParcel(number: number) {
    const parcel = this.parcels.get(number)!
    this.parcels.delete(number)
    return parcel
  }
}
