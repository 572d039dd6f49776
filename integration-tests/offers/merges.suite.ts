import { clock, expectRefusal, expectStatus, shop } from "../support"
import { guestRecord, merge, newAddress, pointsOf } from "../support/guests"
import { createOffer, profileOf, refer, setProfile } from "../support/offers"
import { buyVouchers, createReward, grant, ME, use, voucherStates } from "../support/rewards"
import { addTier, expectTier, giveTier } from "../support/tiers"

const shoppers = (...balances: number[]) =>
  Promise.all(balances.map((points) => shop.shopper({ points })))

const balances = (...accounts) => Promise.all(accounts.map(pointsOf))

const referral = () => createOffer({ trigger: { type: "referral", friend_award: { points: 20 } } })

it("keeps each lot's end: 100 ending on day 30 and 50 make 150, then 50", async () => {
  const [kept, other] = await shoppers(50, 0)
  await shop.adjust(other, 100, { expires_at: clock.inDays(30) })
  const entries = () =>
    shop.sql("select * from loyalty_entry where customer_id = ? order by sequence", other.id)
  const before = await entries()

  expect((await merge(kept, other)).account).toMatchObject({ points: 150 })
  expect(await entries()).toEqual([...before, expect.objectContaining({ points: "-100" })])
  expect(shop.events.named("loyalty.accounts_merged")).toMatchObject([
    { customer_id: kept.id, from_customer_id: other.id, points: 100 },
  ])
  await merge(kept, other)
  clock.advance({ days: 31 })

  expect(await balances(kept, other)).toEqual([50, 0])
  expect(await kept.history()).toHaveLength(2)
})

it("shows the result first, and keeps nothing of that", async () => {
  const [kept, other] = await shoppers(50, 100)
  await grant(other, await createReward())
  await shop.setProgram({ pending_days: 5 })
  await shop.recordPurchase(other, 30)

  const shown = await merge(kept, other, { dry_run: true })
  expect(await balances(kept, other)).toEqual([50, 100])
  expect(shop.events.named("loyalty.accounts_merged")).toEqual([])

  expect(await merge(kept, other)).toEqual(shown)
  expect(shown).toMatchObject({
    account: { points: 150, pending_points: 30 },
    moved: { points: 100, pending_points: 30, purchases: 1, vouchers: 1 },
  })
})

it.each([true, false])(
  "carries what could not be taken back (negative balances: %s)",
  async (allowed) => {
    await shop.setProgram({ allow_negative_balance: allowed })
    const [kept, other] = await shoppers(150, 0)
    const purchase = await shop.recordPurchase(other, 100)
    const redemption = await buyVouchers(other, await createReward({ point_cost: 100 }))
    await shop.refundPurchase(purchase, 100)

    expect((await merge(kept, other)).account).toMatchObject(
      allowed ? { points: 50, shortfall: 0 } : { points: 150, shortfall: 100 }
    )
    await kept.api.post(`${ME}/redemptions/${redemption.id}/cancel`)

    expect(await balances(kept, other)).toEqual([150, 0])
  }
)

it("moves vouchers, and counts both accounts' uses against a limit", async () => {
  const [kept, other] = await shoppers(100, 100)
  const reward = await createReward({ limits: { per_customer: 1 } })
  await buyVouchers(other, reward)

  await merge(kept, other)

  expect([await voucherStates(kept), await voucherStates(other)]).toEqual([["available"], []])
  await expectRefusal(buyVouchers(kept, reward), "reward_unavailable")
})

it("adds up spend and stamps, and moves a tier that staff gave", async () => {
  await addTier("Silver", 100)
  const gold = await addTier("Gold", 1_000)
  await createOffer({ trigger: { type: "visits", threshold: 3 } })
  const [kept, other, third] = await shoppers(0, 0, 0)
  await shop.recordPurchase(kept, 10)
  await shop.recordPurchase(other, 100)
  await giveTier(third, gold)

  await merge(kept, other)
  await expectTier(kept, "Silver")
  await expectTier(other, null)
  await shop.recordPurchase(kept, 1)
  await kept.expectBalance(161)

  await merge(kept, third)
  await expectTier(kept, "Gold")
  await expectTier(third, null)
})

it("keeps both accounts' awards, pays none again, and takes back a first order's", async () => {
  await createOffer({ trigger: { type: "birthday" }, award: { points: 7 } })
  await createOffer({ trigger: { type: "purchase", first_purchase: true } })
  const [kept, other] = await shoppers(0, 0)
  const birthday = `1992-${new Date().toISOString().slice(5, 10)}`
  await setProfile(kept, { birthday })
  await setProfile(other, { birthday })
  await shop.recordPurchase(kept, 10)
  const purchase = await shop.recordPurchase(other, 20)

  await merge(kept, other)
  await setProfile(other, { birthday })
  await shop.recordPurchase(other, 1)
  await shop.refundPurchase(purchase, 5)
  expect(await balances(kept, other)).toEqual([139, 1])

  await shop.refundPurchase(purchase, 15)
  await kept.expectBalance(74)
})

it("pays a tier's award once, and drops the second if its order is still pending", async () => {
  await shop.setProgram({ pending_days: 5 })
  const tier = await addTier("Silver", 100)
  await createOffer({ trigger: { type: "tier_reached", tier_id: tier.id } })
  const [kept, other] = await shoppers(0, 0)
  await shop.recordPurchase(kept, 100)
  await shop.recordPurchase(other, 100)

  await merge(kept, other)
  clock.advance({ days: 6 })
  await shop.sweep()

  expect(await balances(kept, other)).toEqual([250, 0])
})

it("moves a referrer's awards, friends and code", async () => {
  await referral()
  const [kept, other, early, late, latest] = await shoppers(0, 0, 0, 0, 0)
  await refer(early, other)
  await refer(late, other)
  const purchase = await shop.recordPurchase(early, 10)

  await merge(kept, other)
  await refer(latest, other)
  await shop.recordPurchase(late, 10)
  await shop.refundPurchase(purchase, 5)
  expect(await balances(kept, other)).toEqual([100, 0])
  expect((await profileOf(kept)).referral_count).toBe(3)

  await shop.refundPurchase(purchase, 5)
  await kept.expectBalance(50)
})

it.each(["referrer", "friend"])(
  "joins a referrer and their friend in the %s's account",
  async (who) => {
    await referral()
    const [referrer, friend] = await shoppers(0, 0)
    await refer(friend, referrer)
    const purchase = await shop.recordPurchase(friend, 10)
    const [kept, other] = who === "friend" ? [friend, referrer] : [referrer, friend]

    await merge(kept, other)
    await shop.refundPurchase(purchase, 5)
    await kept.expectBalance(75)
    // Only the refund takes anything back: both awards stay as they were given.
    const reversals = (await kept.history()).filter(({ type }) => type === "reverse")
    expect(reversals.map(({ points }) => points)).toEqual([-5])
    expect(await profileOf(kept)).toMatchObject({ referred: false })

    await shop.refundPurchase(purchase, 5)
    expect(await balances(kept, other)).toEqual([0, 0])
  }
)

it("closes no circle of referrals", async () => {
  const [other, between, kept] = await shoppers(0, 0, 0)
  await refer(between, other)
  await refer(kept, between)

  await merge(kept, other)

  expect(await profileOf(kept)).toMatchObject({ referred: false, referral_count: 1 })
})

it("refuses a guest, the same account, an unknown source and an excluded one", async () => {
  const [kept, other] = await shoppers(0, 100)
  await expectRefusal(merge(await guestRecord(), other), "invalid_request", /is a guest/)
  await expectRefusal(merge(kept, kept), "invalid_request", /itself/)
  await expectRefusal(merge(kept, other, { from_email: other.email }), "invalid_request", /either/)
  await expectRefusal(merge(kept, other.email), "invalid_request", /from_customer_id/)
  await expectStatus(merge(kept, newAddress()), 404)
  await shop.admin.post(`/admin/loyalty/accounts/${other.id}/profile`, { excluded: true })

  await expectRefusal(merge(kept, other), "not_a_member")
})

describe("beside other work", () => {
  it.each([
    { status: "authorized", left: 200, voucher: "used" },
    { status: "error", left: 1_200, voucher: "available" },
  ])(
    "takes over the hold of a checkout whose payment is then $status",
    async ({ status, left, voucher }) => {
      const [kept, other] = await shoppers(0, 1_200)
      const reward = await createReward()
      await grant(other, reward)
      const cart = await other.cart([{ price: 100 }], { redeem: [use(reward)], points: 1_000 })
      const checkout = cart.checkout({ status, delay_ms: 700 }).catch(() => null)
      const isHeld = "select from loyalty_hold where cart_id = ? and state = 'held'"
      while ((await shop.sql(isHeld, cart.id)).length === 0)
        await new Promise((go) => setTimeout(go, 10))

      expect((await merge(kept, other)).account).toMatchObject({ points: 200, held_points: 1_000 })
      const order = await checkout

      expect([await pointsOf(kept), await voucherStates(kept)]).toEqual([left, [voucher]])
      if (order) await shop.cancel(order)
      expect(await balances(kept, other)).toEqual([1_200, 0])
    }
  )

  it("loses no point when merges in both directions race holds, purchases and refunds", async () => {
    const [ann, bob] = await shoppers(1_000, 1_000)
    const { holds } = shop.container.resolve("loyalty_program")
    for (let round = 0; round < 5; round++) {
      const [from, into] = (await pointsOf(ann)) >= 1_000 ? [ann, bob] : [bob, ann]
      const purchase = await shop.recordPurchase(from, 10)
      const hold = {
        cart_id: `cart_${from.id}`,
        customer_id: from.id,
        payment: { goods: 1_000, shipping: 0 },
      }
      const holdId = await holds.take(hold, new Date())

      await Promise.all([
        merge(into, from),
        shop.refundPurchase(purchase, 10),
        new Promise((go) => setTimeout(go, round * 15)).then(() =>
          holds.release(holdId, new Date())
        ),
        shop.recordPurchase(into, 1),
        merge(from, into),
      ])
      await merge(into, from)
    }

    expect((await balances(ann, bob)).sort()).toEqual([0, 2_005])
  })
})

it("has the audit find a merge that made points", async () => {
  const [kept, other] = await shoppers(0, 100)
  await merge(kept, other)
  const [{ reference_id }] = await kept.history()
  const unguarded = (statement) =>
    shop.sql(
      `alter table loyalty_entry disable trigger user; ${statement}; alter table loyalty_entry enable trigger user`
    )
  const shift = (by) =>
    unguarded(`update loyalty_entry set points = points + ${by} where customer_id = '${kept.id}'`)

  await shift(1)
  shop.afterTest(() => shift(-1))

  expect((await shop.audit()).problems).toContainEqual(
    expect.objectContaining({
      code: "merge_changed_total",
      customer_id: kept.id,
      subject: reference_id,
    })
  )
})
