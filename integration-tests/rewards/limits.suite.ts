import { clock, expectRefusal, shop, unique } from "../support"
import { createOffer, offerFor } from "../support/offers"
import { buyVouchers, changeReward, createReward, grant, listed, use } from "../support/rewards"

const DAILY = { per_customer: 1, period: "day" }

/** Moves to a time of day in UTC, on the day after tomorrow. */
const moveTo = (time: string) => clock.moveTo(`${clock.inDays(2).slice(0, 10)}T${time}Z`)

const tillOrder = (redeem) => ({ currency_code: "usd", value: 100, redeem })

const previewAtTill = ({ id }, redeem) =>
  shop.admin.put("/admin/loyalty/redeem/preview", { customer_id: id, order: tillOrder(redeem) })

/** What the audit finds while a limit is lowered behind the plugin's back. */
async function problemsWith(table: string, { id }, limit: string) {
  const set = (value: string) =>
    shop.sql(
      `update ${table} set definition = jsonb_set(definition, '{limits,${limit}}', ?) where id = ?`,
      value,
      id
    )
  await set("1")
  const { problems } = await shop.audit()
  await set("null")
  return problems.map(({ code }) => code)
}

describe("a period", () => {
  it("lets an action pay 50 once a day: twice today and once tomorrow make 100", async () => {
    moveTo("12:00")
    const offer = await createOffer({ trigger: { type: "action", key: "visit" }, limits: DAILY })
    const ann = await shop.shopper()
    const report = () =>
      shop.admin.post("/admin/loyalty/actions", {
        customer_id: ann.id,
        key: "visit",
        idempotency_key: unique("visit"),
      })

    await Promise.all([report(), report()])
    expect(await offerFor(ann, offer)).toMatchObject({ visible_status: "member_limit" })
    clock.advance({ days: 1 })
    expect(await offerFor(ann, offer)).toMatchObject({ eligible: true, fulfillment_count: 1 })
    await report()

    await ann.expectBalance(100)
  })

  it("sells one of five parallel requests, and the next after midnight in Tokyo", async () => {
    moveTo("14:50")
    await shop.setProgram({ time_zone: "Asia/Tokyo" })
    const [reward, ann] = [
      await createReward({ limits: DAILY }),
      await shop.shopper({ points: 900 }),
    ]

    const tries = await Promise.allSettled([1, 2, 3, 4, 5].map(() => buyVouchers(ann, reward)))
    expect(tries.filter(({ status }) => status === "fulfilled")).toHaveLength(1)
    expect(await listed(ann, reward)).toBeUndefined()
    await expectRefusal(grant(ann, reward), "reward_unavailable")

    clock.advance({ minutes: 11 })
    await buyVouchers(ann, reward)
    await ann.expectBalance(700)
  })

  it("lets one of two parallel checkouts buy a reward", async () => {
    moveTo("12:00")
    const [reward, ann] = [
      await createReward({ limits: DAILY }),
      await shop.shopper({ points: 900 }),
    ]
    const cart = () => ann.cart([{ price: 20 }], { redeem: [use(reward)] })
    const carts = [await cart(), await cart()]

    const tries = await Promise.allSettled(carts.map((it) => it.checkout()))

    expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"])
    await ann.expectBalance(900 - 100 + 15)
  })

  it("counts a purchase's award on the day of the purchase, as the preview says", async () => {
    moveTo("12:00")
    await createOffer({ limits: DAILY })
    const ann = await shop.shopper()
    const earned = async () => (await previewAtTill(ann, [])).points.earned
    const [first] = [await shop.recordPurchase(ann, 100), await shop.recordPurchase(ann, 100)]
    expect(await earned()).toBe(100)

    clock.advance({ days: 2 })
    await shop.recordPurchase(ann, 100, { occurred_at: clock.inDays(-1) })
    await shop.recordPurchase(ann, 100, { occurred_at: clock.inDays(-2) })
    expect(await earned()).toBe(150)
    await Promise.all([1, 2, 3].map(() => shop.recordPurchase(ann, 100)))
    await shop.refundPurchase(first, 10)

    await ann.expectBalance(7 * 100 - 10 + 3 * 50)
  })

  it("is checked by the audit", async () => {
    moveTo("12:00")
    const offer = await createOffer({ limits: { per_customer: 2, period: "month" } })
    const ann = await shop.shopper()
    await shop.recordPurchase(ann, 10)
    await shop.recordPurchase(ann, 10)

    const problems = await problemsWith("loyalty_offer", offer, "per_customer")
    expect(problems).toEqual(["period_limit_exceeded"])
  })
})

describe("a limit for each order", () => {
  it("counts vouchers and points together, in the preview, the purchase and the audit", async () => {
    const reward = await createReward({ limits: { per_order: 2 } })
    const ann = await shop.shopper({ points: 900 })
    const thrice = [{ voucher_id: (await grant(ann, reward)).id }, use(reward), use(reward)]

    const { order } = await previewAtTill(ann, thrice)
    const purchase = await shop.recordPurchase(ann, 0, { order })

    expect(order.redemptions_result.value).toBe(90)
    expect(order.redemptions_result.redeemed.at(-1).error).toMatch(/only 2 times in an order/)
    expect(purchase).toMatchObject({ spend: 90, rewards: { length: 2 } })
    const problems = await problemsWith("loyalty_reward", reward, "per_order")
    expect(problems).toEqual(["order_limit_exceeded"])
  })

  it("holds at checkout for a cart that was priced before it", async () => {
    const [reward, ann] = [await createReward(), await shop.shopper({ points: 900 })]
    const cart = await ann.cart([{ price: 20 }], { redeem: [use(reward), use(reward)] })
    await changeReward(reward, { limits: { per_order: 1 } })

    await expectRefusal(cart.checkout(), "reward_unavailable", /only once in an order/)
    expect((await cart.redeem([use(reward)])).cart.total).toBe(15)
  })

  it("is refused on an offer, as is a period that does not exist", async () => {
    await expectRefusal(createOffer({ limits: { per_order: 1 } }), "invalid_request", /per_order/)
    await expectRefusal(createReward({ limits: { period: "hour" } }), "invalid_request", /period/)
  })
})
