import { clock, shop, unique } from "../support"
import { turnOn } from "../support/emails"
import { mailbox } from "../support/mailbox"
import { createOffer, setProfile } from "../support/offers"
import { buyVouchers, createReward, grant } from "../support/rewards"
import { addTier, setWindow } from "../support/tiers"
import { runAndFail, runAndThen } from "../support/workflows"

const sentTo = ({ id }) => mailbox.sent.filter(({ receiver_id }) => receiver_id === id)

const templatesTo = (shopper) =>
  sentTo(shopper)
    .map(({ template }) => template)
    .sort()

it("sends nothing until it is turned on", async () => {
  const ann = await shop.shopper()
  await shop.recordPurchase(ann, 10)
  await turnOn()
  await shop.recordPurchase(ann, 10, { occurred_at: clock.inDays(-9) })
  await shop.sweep()
  expect(sentTo(ann)).toEqual([])
})

it("sends each kind once, though every event comes twice", async () => {
  await turnOn()
  await shop.setProgram({ expiry: { mode: "age", days: 30 } })
  await setWindow({ window: "rolling", window_days: 30 })
  await addTier("Silver", 100)
  const ann = await shop.shopper()

  await shop.events.double(async () => {
    await shop.recordPurchase(ann, 100)
    await grant(ann, await createReward({ voucher_valid_days: 30 }))
    await buyVouchers(ann, await createReward({ point_cost: 1 }))
    clock.advance({ days: 20 })
    await shop.sweep()
  })
  await shop.sweep()

  expect(templatesTo(ann)).toEqual([
    "loyalty-points-earned",
    "loyalty-points-expiring",
    "loyalty-tier-lapsing",
    "loyalty-tier-reached",
    "loyalty-voucher-expiring",
    "loyalty-voucher-granted",
  ])
})

it("honours the merchant's kinds and templates, and the customer's own settings", async () => {
  await turnOn({
    kinds: { points_earned: { template: "d-1" }, voucher_granted: { enabled: false } },
  })
  const points_name = { one: "Bean", other: "Beans" }
  await shop.setProgram({ points_name })
  await createOffer({ name: "Bonus" })
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  await setProfile(bob, { notifications: { points_earned: false } })

  await shop.recordPurchase(ann, 0.5)
  await shop.recordPurchase(bob, 10)
  await grant(ann, await createReward())

  expect(sentTo(ann)).toMatchObject([
    { to: ann.email, template: "d-1", data: { points: 50, points_name, offer: { name: "Bonus" } } },
  ])
  expect(sentTo(bob)).toEqual([])
})

it("places an order while a provider fails, and sends only the failed channel again", async () => {
  await turnOn({ channels: ["email", "sms"] })
  const ann = await shop.shopper({ phone: "+15550100" })
  mailbox.broken = ["email"]
  shop.afterTest(() => (mailbox.broken = []))

  await ann.buy([{ price: 10 }])
  await ann.expectBalance(10)
  expect(sentTo(ann).map(({ to }) => to)).toEqual(["+15550100"])

  mailbox.broken = []
  await shop.sweep()
  clock.advance({ days: 1 })
  await shop.sweep()
  expect(sentTo(ann).map(({ to }) => to)).toEqual(["+15550100", ann.email])
})

describe("inside a store's own workflow", () => {
  const eventsAbout = ({ id }) =>
    shop.events.log
      .filter(({ name, data }) => name.startsWith("loyalty.") && data.customer_id === id)
      .map(({ name }) => name)
      .sort()

  const INPUTS = {
    grantVoucherWorkflow: async () => ({ reward_id: (await createReward()).id }),
    redeemRewardWorkflow: async () => ({ reward_id: (await createReward()).id }),
    adjustPointsWorkflow: async () => ({ points: 50, reason: "Late" }),
    recordPurchaseWorkflow: async () => {
      await addTier("Silver", 100)
      return { external_id: unique("receipt"), order: { currency_code: "usd", value: 100 } }
    },
    setCustomerTierWorkflow: async () => ({ grant: { tier_id: (await addTier("Gold", 300)).id } }),
    reportActionWorkflow: async () => {
      await createOffer({ trigger: { type: "action", key: "review" } })
      return { key: "review", idempotency_key: unique("key") }
    },
  }

  it.each(Object.keys(INPUTS))(
    "%s sends no event and no email if a later step fails",
    async (name) => {
      const ann = await shop.shopper({ points: 100 })
      const input = { customer_id: ann.id, ...(await INPUTS[name]()) }
      await turnOn()
      shop.events.log = []

      await runAndFail(name, input)
      clock.advance({ days: 2 })
      await shop.sweep()

      expect([eventsAbout(ann), sentTo(ann)]).toEqual([[], []])
    }
  )

  it("sends them after the last step, though others send theirs meanwhile", async () => {
    await turnOn()
    const [ann, bob] = [await shop.shopper(), await shop.shopper()]
    const input = { customer_id: ann.id, ...(await INPUTS.recordPurchaseWorkflow()) }

    await runAndThen("recordPurchaseWorkflow", input, async () => {
      await shop.adjust(bob, 5)
      await shop.sweep()
      expect([eventsAbout(ann), eventsAbout(bob).length]).toEqual([[], 2])
      const { data } = await shop.container
        .resolve("query")
        .graph({ entity: "customer", fields: ["loyalty_account.balance"], filters: { id: ann.id } })
      expect(Number(data[0].loyalty_account.balance)).toBe(100)
    })

    expect(eventsAbout(ann)).toEqual([
      "loyalty.account_opened",
      "loyalty.balance_changed",
      "loyalty.tier_reached",
    ])
    expect(templatesTo(ann)).toHaveLength(2)
  })

  it("sends them a day later if word of its success is lost", async () => {
    const ann = await shop.shopper()
    const input = { customer_id: ann.id, ...(await INPUTS.grantVoucherWorkflow()) }
    await shop.events.drop(() => runAndThen("grantVoucherWorkflow", input, () => undefined))

    clock.advance({ days: 1 })
    await shop.sweep()

    expect(eventsAbout(ann)).toContain("loyalty.voucher_issued")
  })

  it("tells of a returned redemption, which a later failure does not undo", async () => {
    const ann = await shop.shopper({ points: 100 })
    const { id } = await buyVouchers(ann, await createReward())
    shop.events.log = []

    await runAndFail("returnRedemptionWorkflow", { id })

    await ann.expectBalance(100)
    expect(eventsAbout(ann)).toEqual(["loyalty.balance_changed"])
  })
})
