import { setTimeout as sleep } from "node:timers/promises"
import { Client } from "pg"
import { clock, points, PROGRAM, rate, shop } from "../../support"
import { giveToAddress, merge } from "../../support/guests"
import { mailbox } from "../../support/mailbox"
import { backfill, importFile, pastOrder, undo } from "../../support/moving-in"
import { createOffer, setProfile } from "../../support/offers"
import { buyVouchers, createReward, gives, grant, ME, off, use } from "../../support/rewards"
import { addTier, giveTier, setWindow } from "../../support/tiers"
import { customer, only, withProgram } from "./cast"

const PAID = { card: { status: "captured" as const } }
let silver

export async function setUpProgram() {
  await shop.setProgram({
    ...PROGRAM,
    rates: [rate("usd"), rate("eur", { earn_rate: 2 })],
    min_redeem_points: 10,
    time_zone: "Europe/Berlin",
  })
  await shop.admin.post("/admin/loyalty/notification-settings", {
    enabled: true,
    kinds: { points_earned: { template: "our-own-thanks" }, tier_reached: { enabled: false } },
  })
  await setWindow({ window: "rolling", window_days: 365, grace_days: 7 })
  const promotion = await shop.catalog.promotion({ percent: 10 })
  const { customer_group } = await shop.admin.post("/admin/customer-groups", { name: "Silver" })
  silver = await addTier("Silver", 500, {
    earn_multiplier: 2,
    promo_id: promotion.id,
    customer_group_id: customer_group.id,
  })
  const gold = await addTier("Gold", 1_000)
  await createOffer({
    trigger: { type: "tier_reached", tier_id: gold.id },
    award: { points: 2_000 },
  })
}

export async function addEverydayRecords() {
  await addOrders()
  await addOpenCarts()
  await addVouchers()
  await addAwards()
  await addImports()
}

async function addOrders() {
  const plain = await customer("plain", 1_000)
  plain.note("order", await plain.buy([{ price: 50, quantity: 2 }], { points: 1_000, ...PAID }))

  const taxed = await customer("taxed", 1_500)
  const germany = { currency: "eur", tax: 19, taxIncluded: true, shipping: 5 }
  const redeem = [points(1_000), points(500, "shipping")]
  taxed.note("order", await taxed.buy([{ price: 119 }], { ...germany, redeem }))

  const pending = await customer("pending")
  await withProgram({ pending_days: 10 }, () => pending.buy([{ price: 100 }]))

  const expiring = await customer("expiring", 50)
  await shop.adjust(expiring, 300, { expires_at: clock.inDays(10), idempotency_key: "welcome" })
  await shop.adjust(expiring, 7, { expires_at: clock.inDays(1) })

  const inDebt = await customer("in-debt")
  const spentOrder = await inDebt.buy([{ price: 100 }])
  await shop.adjust(inDebt, -100)
  await shop.cancel(spentOrder)

  const [giver, heir] = [await customer("giver", 1_000), await customer("heir")]
  await shop.transfer(
    heir.note("order", await giver.buy([{ price: 100 }], { points: 1_000 })),
    heir
  )

  const gone = await shop.shopper({ points: 70 })
  await shop.container.resolve("customer").softDeleteCustomers(gone.id)
}

async function addOpenCarts() {
  const withPoints = await customer("cart-points", 2_000)
  const paying = await withPoints.cart([{ price: 100 }], { shipping: 5, points: 1_500 })
  await withPoints.note("cart", paying).startPayment()

  const withRewards = await customer("cart-rewards", 1_000)
  const mug = await shop.catalog.variant({ price: 20, name: "Mug" })
  const freeMug = await createReward({ point_cost: 800, benefit: gives(mug) })
  const voucher = await grant(withRewards, await createReward({ benefit: off(10) }))
  const redeem = [use(freeMug), { voucher_id: voucher.id }]
  withRewards.note("cart", await withRewards.cart([{ price: 100 }], { redeem }))

  const member = await customer("cart-tier", 1_000)
  await giveTier(member, silver, clock.inDays(200))
  member.note("cart", await member.cart([{ price: 100 }], { points: 1_000 }))
}

async function addVouchers() {
  const holder = await customer("vouchers", 1_000)
  const reward = await createReward({
    voucher_valid_days: 12,
    activation_minutes: 5_000,
    requires_activation: true,
    limits: { per_customer: 10, global: 100 },
    translations: { de: { name: "Fünf geschenkt" } },
  })
  await holder.api.post(`${ME}/rewards/${reward.id}/activate`)
  const buy = () => buyVouchers(holder, reward)
  holder.note("redemption", await buy())
  await holder.api.post(`${ME}/redemptions/${(await buy()).id}/cancel`)
  await holder.api.post(`${ME}/vouchers/${(await grant(holder, reward)).id}/activate`)
  await shop.admin.post(`/admin/loyalty/vouchers/${(await grant(holder, reward)).id}/finalize`)
  await grant(holder, await createReward({ voucher_valid_days: 1 }))

  const user = await customer("voucher-order")
  const { id } = await grant(user, await createReward())
  user.note("order", await user.buy([{ price: 50 }], { redeem: [{ voucher_id: id }] }))
}

async function addAwards() {
  const signup = await createOffer({ trigger: { type: "signup" }, requires_activation: true })
  const regular = await customer("awards")
  const audience = await only(regular)
  const coffee = await createReward({ point_cost: null })
  const card = { type: "visits", threshold: 2 }
  await createOffer({ audience, trigger: card, award: { reward_id: coffee.id } })
  const review = { type: "action", key: "review" }
  await createOffer({ audience, trigger: review, award: { multiplier: 3 } })
  await regular.api.post(`${ME}/offers/${signup.id}/activate`)
  await setProfile(regular, { birthday: "1990-06-15", notifications: { points_expiring: false } })
  for (const value of [10, 10, 10]) await shop.recordPurchase(regular, value)
  await shop.admin.post("/admin/loyalty/actions", {
    customer_id: regular.id,
    key: "review",
    idempotency_key: "first-review",
  })
  await regular.expectBalance(80)
}

async function addImports() {
  const imported = await customer("imported")
  await undo(await importFile(`email,points\n${imported.email},5`))
  const rows = `email,points,birthday\n${imported.email},1200,1985-08-25\nnobody@example.com,35,`
  imported.note("import", await importFile(rows, { filename: "old-card.csv" }))
  await pastOrder(imported, 60)
  await backfill({ award_points: true })
  await giveToAddress("waiting@example.com", 70)
  await giveToAddress("handed-over@example.com", 30)
  await merge(imported, "handed-over@example.com")
}

/** Points that are still there only because a cancelled order counted as activity. */
export async function addIdleCustomer() {
  const idle = await customer("idle")
  await withProgram({ expiry: { mode: "inactivity", days: 2 } }, async () => {
    await idle.buy([{ price: 100 }])
    clock.advance({ hours: 36 })
    await shop.cancel(await idle.buy([{ price: 50 }]))
  })
  clock.advance({ hours: 14 })
  await shop.sweep()
}

/**
 * What a stopped server leaves: a notice that failed, an order whose event was lost, and a checkout
 * that holds points and has no order yet. Answers a function that lets that checkout go on.
 */
export async function addDeadCheckouts(url: string) {
  mailbox.broken.push("email")
  await shop.recordPurchase(await customer("unnotified"), 20)

  const placed = await customer("held-with-order", 1_000)
  const order = await shop.events.drop(() => placed.buy([{ price: 100 }], { points: 1_000 }))
  placed.note("unsettled_order", order)

  const stuck = await customer("held-without-order", 1_000)
  const cart = await stuck.cart([{ price: 100 }], { points: 400 })
  await cart.startPayment()
  const db = new Client(url)
  await db.connect()
  await db.query(`begin; lock table "order" in exclusive mode`)
  const checkout = cart.complete()
  while ((await stuck.account()).points === 1_000) await sleep(100)
  return async () => {
    await db.end()
    await checkout
  }
}
