import type { Api } from "./api"
import type { Catalog, Item, Market } from "./catalog"
import type { Shopper } from "./shopper"

type Order = { id: string }

/** Some units of the line with this id or unit price: by default all units of the first line. */
export interface Units {
  id?: string
  price?: number
  quantity?: number
}

interface Change {
  carryOverPromotions?: boolean
  market?: Market
  /** Runs when the form is filled in, and not yet confirmed. */
  beforeConfirm?: () => Promise<unknown>
}

export interface Edit extends Units, Change {
  unitPrice?: number
  add?: Item[]
}

export interface Swap extends Change {
  back: Units
  out: Item[]
  /** Whether the goods sent back arrive at once; by default they do. */
  receive?: boolean
}

const ORDER_FIELDS =
  "id,version,status,customer_id,currency_code,total,summary,*items,*items.detail," +
  "*items.adjustments,*shipping_methods,*shipping_methods.adjustments," +
  "*payment_collections,*payment_collections.payments,*payment_collections.payments.captures"

/** What staff do to orders, through Medusa's own admin routes. */
export class OrderDesk {
  admin: Api
  catalog: Catalog

  async order({ id }: Order) {
    return (await this.admin.get(`/admin/orders/${id}?fields=${ORDER_FIELDS}`)).order
  }

  /** What the customer still owes; negative when the store owes them. */
  async due(order: Order): Promise<number> {
    return (await this.order(order)).summary.pending_difference
  }

  async capture(order: Order, amount?: number) {
    await this.admin.post(`/admin/payments/${(await this.payment(order)).id}/capture`, { amount })
  }

  /** By default in full. Captures the payment first if nothing has been. */
  async refund(order: Order, amount?: number) {
    const payment = await this.payment(order)
    if (payment.captures.length === 0)
      await this.admin.post(`/admin/payments/${payment.id}/capture`)
    await this.admin.post(`/admin/payments/${payment.id}/refund`, { amount })
  }

  /** Writes off what is due. */
  async credit(order: Order, amount: number) {
    const body = { amount, reference: "goodwill", reference_id: order.id }
    await this.admin.post(`/admin/orders/${order.id}/credit-lines?fields=id`, body)
  }

  /** Pays what an edit or an exchange has added. */
  async payRest(order: Order) {
    const { payment_collections, summary } = await this.order(order)
    const body = { order_id: order.id, amount: summary.pending_difference }
    const { id } =
      payment_collections.find(({ status }) => status === "not_paid") ??
      (await this.admin.post("/admin/payment-collections", body)).payment_collection
    await this.admin.post(`/admin/payment-collections/${id}/mark-as-paid`, { order_id: order.id })
  }

  async purchase({ id }: Order) {
    return (await this.admin.get(`/admin/loyalty/purchases?order_id=${id}`)).purchases[0]
  }

  /** What Medusa's edit, claim and exchange forms show. */
  async changePreview({ id }: Order) {
    return (await this.admin.get(`/admin/orders/${id}/preview`)).order
  }

  async cancel(order: Order) {
    await this.admin.post(`/admin/orders/${order.id}/cancel?fields=id`)
  }

  /** Answers the return, for `receive`. */
  async requestReturn(order: Order, units: Units | Units[] = {}) {
    const items = await this.fulfilled(order, [units].flat())
    const { id } = (await this.admin.post("/admin/returns", { order_id: order.id })).return
    await this.admin.post(`/admin/returns/${id}/request-items`, { items })
    await this.admin.post(`/admin/returns/${id}/request`)
    return { id, items }
  }

  /** Damaged goods are received too, but not put back in stock. */
  async receive({ id, items }, { damaged = false } = {}) {
    await this.admin.post(`/admin/returns/${id}/receive`)
    await this.admin.post(`/admin/returns/${id}/${damaged ? "dismiss" : "receive"}-items`, {
      items,
    })
    await this.admin.post(`/admin/returns/${id}/receive/confirm`)
  }

  async receiveReturn(order: Order, units: Units | Units[] = {}) {
    await this.receive(await this.requestReturn(order, units))
  }

  /** Sets a line's quantity or unit price, adds items, or both. */
  async edit(order: Order, change: Edit) {
    const path = `/admin/order-edits/${order.id}`
    const { order_change } = await this.admin.post("/admin/order-edits", { order_id: order.id })
    if (change.carryOverPromotions) await this.carryOverPromotions(order_change)
    if (change.quantity !== undefined || change.unitPrice !== undefined) {
      const line = lineOf(await this.order(order), change)
      await this.admin.post(`${path}/items/item/${line.id}`, {
        quantity: change.quantity ?? line.quantity,
        unit_price: change.unitPrice,
      })
    }
    if (change.add) {
      const items = await this.catalog.lines(change.add, change.market)
      await this.admin.post(`${path}/items`, { items })
    }
    await change.beforeConfirm?.()
    await this.admin.post(`${path}/confirm`)
  }

  /** Answers `{ id, inbound }`, where `inbound` is the return of the goods sent back. */
  exchange(order: Order, swap: Swap) {
    return this.swap("exchange", order, swap, {})
  }

  claim(order: Order, swap: Swap) {
    return this.swap("claim", order, swap, { type: "replace" })
  }

  /** Medusa emits no event when a transfer is accepted. */
  async transfer(order: Order, to: Shopper) {
    const token = await this.requestTransfer(order, to)
    await to.api.post(`/store/orders/${order.id}/transfer/accept`, { token })
  }

  /** Answers the token that accepts it. */
  async requestTransfer(order: Order, to: Shopper) {
    await this.admin.post(`/admin/orders/${order.id}/transfer`, { customer_id: to.id })
    const { order_changes } = await this.admin.get(`/admin/orders/${order.id}/changes`)
    return order_changes.find(({ status }) => status === "requested").actions[0].details.token
  }

  async draft(shopper: Shopper, items: Item[]) {
    const region = await this.catalog.region()
    const { draft_order } = await this.admin.post("/admin/draft-orders", {
      customer_id: shopper.id,
      region_id: region.id,
      sales_channel_id: this.catalog.salesChannelId,
      shipping_address: { country_code: region.country },
      items: await this.catalog.lines(items),
    })
    return draft_order
  }

  async convert(draft: Order) {
    await this.admin.post(`/admin/draft-orders/${draft.id}/convert-to-order`)
  }

  private async swap(kind: "claim" | "exchange", order: Order, swap: Swap, fields: object) {
    const items = await this.fulfilled(order, [swap.back])
    const { id } = (await this.admin.post(`/admin/${kind}s`, { order_id: order.id, ...fields }))[
      kind
    ]
    const path = `/admin/${kind}s/${id}`
    const sentBack = await this.admin.post(`${path}/inbound/items`, { items })
    if (swap.out.length > 0) {
      const out = await this.catalog.lines(swap.out, swap.market)
      await this.admin.post(`${path}/outbound/items`, { items: out })
    }
    if (swap.carryOverPromotions)
      await this.carryOverPromotions(sentBack.order_preview.order_change)
    await swap.beforeConfirm?.()
    await this.admin.post(`${path}/request`)
    const inbound = { id: sentBack.return.id, items }
    if (swap.receive ?? true) await this.receive(inbound)
    return { id, inbound }
  }

  private carryOverPromotions(change) {
    return this.admin.post(`/admin/order-changes/${change.id}`, { carry_over_promotions: true })
  }

  private async payment(order: Order) {
    return (await this.order(order)).payment_collections[0].payments[0]
  }

  /** Only goods that have left can come back, so this fulfils them first. */
  private async fulfilled(order: Order, wanted: Units[]) {
    const current = await this.order(order)
    const lines = wanted.map((units) => {
      const { id, quantity: ordered, detail } = lineOf(current, units)
      const quantity = units.quantity ?? ordered - gone(detail)
      return { id, quantity, unsent: gone(detail) + quantity - detail.fulfilled_quantity }
    })
    const items = lines.flatMap(({ id, unsent }) => (unsent > 0 ? { id, quantity: unsent } : []))
    if (items.length > 0) {
      await this.admin.post(`/admin/orders/${order.id}/fulfillments?fields=id`, {
        items,
        location_id: this.catalog.locationId,
        shipping_option_id: await this.catalog.shippingOption(0),
      })
    }
    return lines.map(({ id, quantity }) => ({ id, quantity }))
  }
}

function gone(detail) {
  return (
    detail.return_requested_quantity +
    detail.return_received_quantity +
    detail.return_dismissed_quantity
  )
}

function lineOf({ items }, { id, price }: Units) {
  if (id) return items.find((item) => item.id === id)
  return items.find(
    (item) => item.quantity > gone(item.detail) && (price ?? item.unit_price) === item.unit_price
  )
}
