import { LISTING_DEFAULTS } from "../../../src/operations/listings/schemas"
import { anyTicket, nameTickets, withKiosk } from "../kiosk"
import { HOUR } from "../model/wallet"

const STANDING = { member: { tier_id: null, customer_group_ids: [], age: null } }

export const addReward = withKiosk(1, async ({ random, loyalty, date }, kiosk) => {
  const prize = {
    cost: random.pick([0, 10, 40]),
    count: random.pick([1, 1, 3]),
    days: random.pick([null, 7, 60]),
    limit: random.pick([null, 2, 4]),
    limitEach: random.pick([null, 1]),
    deleted: false,
  }
  const reward = {
    ...LISTING_DEFAULTS,
    name: "Tea",
    point_cost: prize.cost,
    voucher_count: prize.count,
    voucher_valid_days: prize.days,
    activation_minutes: 120,
    limits: { global: prize.limit, per_customer: prize.limitEach, activations: null },
    benefit: { type: "manual" },
  }
  kiosk.prizes.push({ ...prize, id: await loyalty.rewards.create(reward, { now: date }) })

  const old = kiosk.prizes.at(-3)
  if (old) old.deleted = await loyalty.rewards.setDeleted(old.id, date)
})

/** A shopper's app sends each request twice. */
export const buyVouchers = withKiosk(5, async (world, kiosk) => {
  const [prize, wallet] = [world.random.pick(kiosk.prizes.slice(-3)), world.anyShopper()]
  if (!prize) return false
  const request = { customer_id: wallet.id, reward_id: prize.id, external_id: world.newId("key") }
  const buy = () => world.loyalty.redemptions.buy(request, STANDING, world.date)
  const refusal = kiosk.refusal(prize, wallet)
  const coins = refusal ? null : wallet.spend(prize.cost)

  const bought = await world.expecting(refusal ?? (coins ? null : "insufficient_points"), buy())

  if (!bought) return
  expect((await buy()).replayed).toBe(true)
  const bundle = kiosk.add(prize, wallet, coins)
  kiosk.print(bundle, prize.count, prize.days)
  nameTickets(bundle, bought.answer.vouchers)
})

export const grantVoucher = withKiosk(1, async (world, kiosk) => {
  const [prize, wallet] = [kiosk.prizes.at(-1), world.anyShopper()]
  if (!prize) return false
  const grant = { customer_id: wallet.id, reward_id: prize.id }

  const granted = await world.expecting(
    kiosk.refusal(prize, wallet),
    world.loyalty.vouchers.grant(grant, STANDING, world.date)
  )

  if (!granted) return
  const bundle = kiosk.add(prize, wallet, [], false)
  kiosk.print(bundle, 1, prize.days)
  nameTickets(bundle, [granted.answer])
})

export const returnVouchers = withKiosk(2, async (world, kiosk) => {
  const bundle = anyTicket(world, kiosk)?.bundle
  if (!bundle?.bought) return false
  const isWhole = bundle.tickets.every((ticket) => kiosk.stateOf(bundle, ticket) === "available")

  await world.expecting(
    isWhole ? null : "not_returnable",
    world.loyalty.redemptions.cancel({ id: bundle.id }, world.date)
  )

  if (isWhole) {
    bundle.canceled = true
    bundle.wallet.giveBack(bundle.coins)
  }
})

export const showVoucher = withKiosk(2, async (world, kiosk) => {
  const { bundle, ticket } = anyTicket(world, kiosk) ?? {}
  if (!ticket) return false
  const { vouchers } = world.loyalty
  const objection = kiosk.objection(bundle, ticket)

  if (world.random.chance(50)) {
    await world.expecting(objection, vouchers.finalize(ticket.id, null, world.date))
    ticket.used ||= !objection
  } else {
    await world.expecting(objection, vouchers.activate({ id: ticket.id }, world.date))
    if (kiosk.stateOf(bundle, ticket) === "available") ticket.reservedUntil = world.now + 2 * HOUR
  }
})
