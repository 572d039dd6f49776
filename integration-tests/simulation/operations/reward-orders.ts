// Orders whose one product a reward pays for in full, so that they earn nothing.
import { anyTicket, nameTickets, withKiosk } from "../kiosk"
import { DAY } from "../model/wallet"
import { reconcile } from "../reconcile"

const FREE_LINE = { price: 500, quantity: 1, points: 0, reward: 500, returned: 0 }

function hold(world, wallet, prize, funding) {
  const terms = {
    voucher_count: prize.count,
    voucher_valid_days: prize.days,
    activation_minutes: 120,
  }
  const reward = { id: prize.id, name: "Tea", benefit: { type: "manual" }, ...terms }
  const payment = { goods: 0, shipping: 0, rewards: [{ reward, ...funding }] }
  const request = { cart_id: world.newId("cart"), customer_id: wallet.id, payment }
  return world.loyalty.holds
    .take(request, world.date)
    .then((id) => ({ id, wallet, cartId: request.cart_id }))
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
  const { id: hold_id, wallet, cartId, bundle } = checkout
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

  const facts = {
    owner: wallet,
    lines: [FREE_LINE],
    postage: 0,
    placedAt: world.now,
    paidAt: null,
    refunded: 0,
    canceled: false,
  }
  const order = { id: world.newId("order"), cartId, facts }
  const { purchase } = await reconcile(world, order)

  if (bundle) {
    if (released) bundle.coins = wallet.collect(bundle.prize.cost)
    kiosk.print(bundle, bundle.prize.count, bundle.prize.days)
    const { rows } = await loyalty.vouchers.list(
      { customer_id: wallet.id },
      { limit: 1_000, offset: 0 },
      date
    )
    const used = rows.find(({ purchase_id }) => purchase_id === purchase.id)
    nameTickets(
      bundle,
      rows.filter(({ redemption_id }) => redemption_id === used.redemption_id)
    )
  }
  wallet.notePurchase(order, world.now)
  kiosk.orders.push({
    order,
    bundle,
    ticket: Object.assign(checkout.ticket ?? bundle.tickets[0], { used: true }),
  })
})

export const cancelRewardOrder = withKiosk(2, async (world, kiosk) => {
  const { order, bundle, ticket } = world.random.pull(kiosk.orders) ?? {}
  if (!order) return false
  order.facts.canceled = true

  await reconcile(world, order)
  await reconcile(world, order)

  order.facts.owner.forgetPurchase(order)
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
