import { clock, expectRefusal, points, shop, unique } from "../support"
import { mailbox } from "../support/mailbox"
import { addGroup, excludedGroup, join, leave, setExcluded } from "../support/members"
import { createOffer, offerFor, profileOf, refer, setProfile } from "../support/offers"
import { buyVouchers, createReward, grant, listed, ME, use } from "../support/rewards"
import { addTier, expectTier, giveTier, membership, nextTier, tierEvents } from "../support/tiers"

const optOut = (shopper, opted_out = true) => setProfile(shopper, { opted_out })

const groupsOf = async ({ id }) =>
  (await shop.admin.get(`/admin/customers/${id}?fields=groups.id`)).customer.groups.map(
    (it) => it.id
  )

const tillOrder = (redeem) => ({ currency_code: "usd", value: 100, redeem })

describe("a non-member", () => {
  it("in an excluded group keeps 500, and an order of 100.00 meanwhile never earns", async () => {
    await addTier("Silver", 100)
    const wholesale = await excludedGroup()
    const ann = await shop.shopper({ points: 500 })
    await join(ann, wholesale)
    const cart = await ann.cart([{ price: 100 }])

    await expectRefusal(cart.usePoints(100), "not_a_member")
    expect(await cart.preview([])).toMatchObject({
      points: { earned: 0, max_redeemable: 0 },
      tier: { current: null, after: null },
    })
    expect(await ann.account()).toMatchObject({ points: 500, member: false })
    const order = await shop.events.drop(() => cart.checkout())
    await leave(ann, wholesale)
    await shop.sweep()

    expect(await shop.purchase(order)).toMatchObject({ earned_points: 0, barred: "not_a_member" })
    expect(await ann.account()).toMatchObject({ points: 500, member: true })
    await expectTier(ann, null)
  })

  it("can lift their own opting out, but not an exclusion by staff", async () => {
    const ann = await shop.shopper()
    expect(await optOut(ann)).toMatchObject({ opted_out: true })
    expect(await setExcluded(ann, true)).toMatchObject({ opted_out: true, excluded: true })

    await expectRefusal(setProfile(ann, { excluded: false }), "invalid_request", /excluded/)
    expect(await optOut(ann, false)).not.toHaveProperty("excluded")
    expect((await ann.account()).member).toBe(false)

    await setExcluded(ann, false)
    expect((await ann.account()).member).toBe(true)
  })

  it("earns nothing at a till, even if it reports late, while refunds still take back", async () => {
    await createOffer()
    const ann = await shop.shopper()
    const earlier = await shop.recordPurchase(ann, 100)
    await optOut(ann)
    const meanwhile = clock.inDays(0)

    await shop.recordPurchase(ann, 100)
    await shop.refundPurchase(earlier, 40)
    const body = { customer_id: ann.id, order: tillOrder([points(10)]) }
    const { order } = await shop.admin.put("/admin/loyalty/redeem/preview", body)
    await optOut(ann, false)
    await shop.recordPurchase(ann, 100, { occurred_at: meanwhile })

    expect(order.redemptions_result.redeemed).toMatchObject([{ error_code: "not_a_member" }])
    await ann.expectBalance(60 + 50)
  })

  it("neither gets nor uses a voucher, and finds theirs on their return", async () => {
    const [reward, ann] = [await createReward(), await shop.shopper({ points: 500 })]
    const offer = await createOffer({ requires_activation: true })
    const voucher = await grant(ann, reward)
    const finalize = () => shop.admin.post(`/admin/loyalty/vouchers/${voucher.id}/finalize`)
    await setExcluded(ann, true)

    await expectRefusal(buyVouchers(ann, reward), "not_a_member")
    await expectRefusal(grant(ann, reward), "not_a_member")
    await expectRefusal(ann.api.post(`${ME}/vouchers/${voucher.id}/activate`), "not_a_member")
    await expectRefusal(ann.api.post(`${ME}/offers/${offer.id}/activate`), "not_a_member")
    await expectRefusal(finalize(), "not_a_member")
    expect(await listed(ann, reward)).toMatchObject({ can_redeem: false, eligible: false })

    await setExcluded(ann, false)
    expect((await finalize()).voucher.state).toBe("used")
  })

  it("gets nothing for an action or a birthday", async () => {
    const offer = await createOffer({ trigger: { type: "action", key: "review" } })
    await createOffer({ trigger: { type: "birthday" } })
    const ann = await shop.shopper()
    await optOut(ann)

    const action = { customer_id: ann.id, key: "review", idempotency_key: unique("action") }
    await shop.admin.post("/admin/loyalty/actions", action)
    await setProfile(ann, { birthday: `2000${clock.inDays(0).slice(4, 10)}` })

    expect(await offerFor(ann, offer)).toMatchObject({ eligible: false })
    await ann.expectHistory()
  })

  it("is on neither side of a referral", async () => {
    await createOffer({ trigger: { type: "referral", friend_award: { points: 20 } } })
    const [ann, bob, cat] = [await shop.shopper(), await shop.shopper(), await shop.shopper()]
    await refer(bob, ann)
    await optOut(ann)

    await expectRefusal(refer(cat, ann), "referral_not_found")
    await expectRefusal(refer(ann, cat), "not_a_member")
    await shop.recordPurchase(bob, 10)

    await ann.expectBalance(0)
    await bob.expectBalance(10)
    expect(await profileOf(cat)).toMatchObject({ referred: false })
  })

  it("is not warned that points expire", async () => {
    const path = "/admin/loyalty/notification-settings"
    await shop.setProgram({ expiry: { mode: "age", days: 2 } })
    const [ann, bob] = [await shop.shopper({ points: 5 }), await shop.shopper({ points: 5 })]
    shop.afterTest(() => shop.admin.post(path, { enabled: false }))
    await shop.admin.post(path, { enabled: true })
    await optOut(ann)

    await shop.sweep()

    const count = ({ id }) => mailbox.sent.filter((it) => it.receiver_id === id).length
    expect([count(ann), count(bob)]).toEqual([0, 1])
  })

  it("gains nothing from a transferred order, which earns again for a member", async () => {
    await createOffer()
    const [ann, bob, cat] = [await shop.shopper(), await shop.shopper(), await shop.shopper()]
    await optOut(bob)
    const order = await ann.buy([{ price: 100 }])

    await shop.transfer(order, bob)
    await ann.expectBalance(0)
    await bob.expectHistory()

    await shop.transfer(order, cat)
    await cat.expectBalance(150)
  })
})

describe("a cart that was priced before the change", () => {
  it("is refused once its shopper has opted out, and then completes at the full price", async () => {
    const ann = await shop.shopper({ points: 600 })
    const redeem = [points(500), use(await createReward())]
    const cart = await ann.cart([{ price: 100 }], { redeem })
    await optOut(ann)

    await expectRefusal(cart.checkout(), "not_a_member")

    expect((await cart.read()).total).toBe(100)
    expect((await cart.checkout()).total).toBe(100)
    await ann.expectBalance(600)
  })

  it("is refused once its channel is left out, and then neither earns nor counts", async () => {
    await addTier("Silver", 100)
    const { sales_channel } = await shop.admin.post("/admin/sales-channels", { name: "Market" })
    const ann = await shop.shopper({ points: 500 })
    const cart = await ann.cart([{ price: 100 }], { points: 500 })
    await shop.setProgram({ sales_channel_ids: [sales_channel.id] })

    await expectRefusal(cart.checkout(), "channel_not_included")
    await cart.read()
    await cart.checkout()
    await shop.recordPurchase(ann, 7)
    await shop.recordPurchase(ann, 20, { sales_channel_id: sales_channel.id })

    await ann.expectBalance(520)
    expect(await nextTier(ann)).toMatchObject({ current_tier: null, current_purchase_value: 20 })
  })
})

describe("a non-member's tier", () => {
  it("goes with its group and promotion, and returns with them", async () => {
    const [wholesale, silvers] = [await excludedGroup(), await addGroup()]
    const { id: promo_id } = await shop.catalog.promotion({ percent: 10 })
    const silver = await addTier("Silver", 100, { promo_id, customer_group_id: silvers })
    const ann = await shop.shopper()
    await giveTier(ann, silver)
    const cart = await ann.cart([{ price: 50 }])

    await join(ann, wholesale)
    await expectTier(ann, null)
    expect([await groupsOf(ann), (await cart.read()).total]).toEqual([[wholesale], 50])
    expect(tierEvents("lost", ann)).toMatchObject([{ reason: "membership" }])

    await leave(ann, wholesale)
    await expectTier(ann, "Silver")
    expect([await groupsOf(ann), (await cart.read()).total]).toEqual([[silvers], 45])
  })

  it.each(["promotion", "group"])(
    "cannot be used for its %s before it is reviewed",
    async (perk) => {
      const wholesale = await excludedGroup()
      const perks =
        perk === "group"
          ? { customer_group_id: await addGroup() }
          : { promo_id: (await shop.catalog.promotion({ percent: 10 })).id }
      await addTier("Silver", 100, perks)
      const ann = await shop.shopper()
      await shop.recordPurchase(ann, 100)
      const cart = await ann.cart([{ price: 50 }])
      await shop.events.drop(() => join(ann, wholesale))

      expect((await nextTier(ann)).current_tier).toBeNull()
      const code = perk === "group" ? "not_a_member" : "tier_promotion_members_only"
      await expectRefusal(cart.checkout(), code)

      expect([await groupsOf(ann), (await cart.read()).total]).toEqual([[wholesale], 50])
      expect((await cart.checkout()).total).toBe(50)
    }
  )

  it("follows the group by a sweep, if the events are lost", async () => {
    const wholesale = await excludedGroup()
    await addTier("Silver", 100)
    const ann = await shop.shopper()
    await shop.recordPurchase(ann, 100)
    await shop.sweep()

    await shop.events.drop(() => join(ann, wholesale))
    await shop.sweep()
    await expectTier(ann, null)

    await shop.events.drop(() => leave(ann, wholesale))
    await shop.sweep()
    await expectTier(ann, "Silver")
  })

  it("goes when their group is excluded, and returns when the group is deleted", async () => {
    await addTier("Silver", 100)
    const [ann, group] = [await shop.shopper(), await addGroup()]
    await shop.recordPurchase(ann, 100)
    await join(ann, group)

    await shop.setProgram({ excluded_customer_group_ids: [group] })
    await expectTier(ann, null)

    await shop.admin.delete(`/admin/customer-groups/${group}`)
    await expectTier(ann, "Silver")
    const { history } = await membership(ann)
    expect(history.map((line) => line.reason)).toEqual(["membership", "membership", "spend"])
  })

  it("pays its award once, and loses it to a refund made meanwhile", async () => {
    const silver = await addTier("Silver", 100)
    await createOffer({ trigger: { type: "tier_reached", tier_id: silver.id } })
    const ann = await shop.shopper()
    const purchase = await shop.recordPurchase(ann, 100)

    await optOut(ann)
    await optOut(ann, false)
    await ann.expectBalance(150)

    await optOut(ann)
    await shop.refundPurchase(purchase, 100)
    await ann.expectBalance(0)
  })
})

describe("the settings", () => {
  it("wind down: nothing new is earned, points are spent, and pending ones are released", async () => {
    await shop.setProgram({ pending_days: 1 })
    const ann = await shop.shopper({ points: 500 })
    await shop.recordPurchase(ann, 30)
    await createOffer()
    await createOffer({ trigger: { type: "action", key: "review" } })
    await shop.setProgram({ earning_enabled: false })

    await shop.redeemAtTill(ann, tillOrder([points(200)]))
    const action = { customer_id: ann.id, key: "review", idempotency_key: unique("action") }
    await shop.admin.post("/admin/loyalty/actions", action)
    clock.advance({ days: 1 })
    await shop.sweep()

    await ann.expectBalance(330)
  })

  it("refuse an unknown id by its field, and keep one that was deleted since", async () => {
    for (const field of ["excluded_customer_group_ids", "sales_channel_ids"]) {
      await expectRefusal(shop.setProgram({ [field]: ["x"] }), "invalid_request", RegExp(field))
    }
    const { sales_channel } = await shop.admin.post("/admin/sales-channels", { name: "Fair" })
    const group = await excludedGroup()
    const saved = await shop.setProgram({ sales_channel_ids: [sales_channel.id] })
    await shop.admin.delete(`/admin/customer-groups/${group}`)
    await shop.admin.delete(`/admin/sales-channels/${sales_channel.id}`)

    expect(await shop.setProgram({ ...saved, pending_days: 3 })).toMatchObject({ pending_days: 3 })
  })

  it("do not let a tier's own group be an excluded one", async () => {
    const [wholesale, silvers] = [await excludedGroup(), await addGroup()]
    await addTier("Silver", 100, { customer_group_id: silvers })

    const excluding = shop.setProgram({ excluded_customer_group_ids: [silvers] })
    await expectRefusal(excluding, "invalid_request", /Silver/)
    const gold = addTier("Gold", 300, { customer_group_id: wholesale })
    await expectRefusal(gold, "invalid_request", /excluded/)
  })
})
