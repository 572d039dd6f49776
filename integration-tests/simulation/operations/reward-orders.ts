// Orders whose one product a reward pays for in full, so that they earn nothing.
import { line, USD } from "../../../src/core/__tests__/fixtures"
import { decimal } from "../../../src/core/decimal"
import { termsOf } from "../../../src/core/earning"
import { newRecord } from "../../../src/modules/loyalty/purchases/records"
import { anyTicket, nameTickets, withKiosk } from "../kiosk"
import { DAY } from "../model/wallet"

const FREE_LINE = {
  ...line(5),
  discounts: { points: 0n, reward: decimal(5) },
  points: 0n,
  returned: 0n,
}

const STATE = {
  ...{ currency: USD, canceled: false, lines: [FREE_LINE], shipping: [], claims: [] },
  ...{ extra: 0n, paid: 0n, refunded: 0n, points_paid: 0 },
}

function hold(world, wallet, prize, funding) {
  const terms = {
    voucher_count: prize.count,
    voucher_valid_days: prize.days,
    activation_minutes: 120,
  }
  const reward = { id: prize.id, name: "Tea", benefit: { type: "manual" }, ...terms }
  const payment = { goods: 0, shipping: 0, rewards: [{ reward, ...funding }] }
  const request = { cart_id: world.newId("cart"), customer_id: wallet.id, payment }
  return world.loyalty.holds.take(request, world.date).then((id) => ({ id, wallet, payment }))
}

export const holdVoucher = withKiosk(3, async (world, kiosk) => {
  const { bundle, ticket } = anyTicket(world, kiosk) ?? {}
  if (!ticket) return false
  const funding = { voucher_id: ticket.id, buys: false, point_cost: 0 }

  const held = await world.expecting(
    kiosk.objection(bundle, ticket),
    hold(world, bundle.wallet, bundle.prize, funding)
  )

  if (held) kiosk.checkouts.push({ ...held, ticket: Object.assign(ticket, { held: true }) })
})

export const holdReward = withKiosk(3, async (world, kiosk) => {
  const [prize, wallet] = [world.random.pick(kiosk.prizes.slice(-3)), world.anyShopper()]
  if (!prize) return false
  const refusal = kiosk.refusal(prize, wallet)
  const coins = refusal ? null : wallet.spend(prize.cost)

  const held = await world.expecting(
    refusal ?? (coins ? null : "insufficient_points"),
    hold(world, wallet, prize, { voucher_id: null, buys: true, point_cost: prize.cost })
  )

  if (held) kiosk.checkouts.push({ ...held, bundle: kiosk.add(prize, wallet, coins) })
})

/** The payment fails, or the order is placed, at times after the sweep has released its hold. */
export const endRewardCheckout = withKiosk(5, async (world, kiosk) => {
  const { random, loyalty, date } = world
  const checkout = random.pull(kiosk.checkouts)
  if (!checkout) return false
  const { id: hold_id, wallet, payment, bundle } = checkout
  const [released, placed] = random.pick([
    [true, false],
    [true, true],
    [false, true],
    [false, true],
  ])

  if (checkout.ticket) checkout.ticket.held = false
  if (released) {
    await loyalty.holds.release(hold_id, date)
    if (bundle) wallet.giveBack(bundle.coins)
  }
  if (!placed) {
    if (bundle) kiosk.bundles.splice(kiosk.bundles.indexOf(bundle), 1)
    return
  }

  const facts = { customer_id: wallet.id, state: STATE, paid_at: date }
  const origin = {
    ...{
      order_id: world.newId("order"),
      external_id: null,
      actor_id: null,
      sales_channel_id: null,
    },
    ...{ spender_id: wallet.id, occurred_at: date, terms: termsOf(world.program, "usd"), payment },
  }
  const record = await loyalty.purchases.settle(newRecord(origin, facts), facts, {
    now: date,
    hold_id,
  })

  if (bundle) {
    if (released) bundle.coins = wallet.collect(bundle.prize.cost)
    kiosk.print(bundle, bundle.prize.count, bundle.prize.days)
    const { rows } = await loyalty.vouchers.list(
      { customer_id: wallet.id },
      { limit: 1_000, offset: 0 },
      date
    )
    const used = rows.find(({ purchase_id }) => purchase_id === record.id)
    nameTickets(
      bundle,
      rows.filter(({ redemption_id }) => redemption_id === used.redemption_id)
    )
  }
  wallet.notePurchase(world.now)
  kiosk.orders.push({
    record,
    bundle,
    ticket: Object.assign(checkout.ticket ?? bundle.tickets[0], { used: true }),
  })
})

export const cancelRewardOrder = withKiosk(2, async (world, kiosk) => {
  const { record, bundle, ticket } = world.random.pull(kiosk.orders) ?? {}
  if (!record) return false
  const facts = { ...record, state: { ...STATE, canceled: true } }

  const once = await world.loyalty.purchases.settle(record, facts, { now: world.date })
  await world.loyalty.purchases.settle(once, facts, { now: world.date })

  Object.assign(ticket, {
    used: false,
    reservedUntil: 0,
    end: Math.max(ticket.end, world.now + 30 * DAY),
  })
  if (bundle?.tickets.every(({ used, held }) => !used && !held)) {
    bundle.canceled = true
    bundle.wallet.giveBack(bundle.coins, 30)
  }
})
