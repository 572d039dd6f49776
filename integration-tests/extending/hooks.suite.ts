import { MedusaError } from "@medusajs/framework/utils"
import { expectRefusal, points, shop, unique } from "../support"
import { createOffer, OFFERS } from "../support/offers"
import { createReward, ME, off, REWARDS, voucherStates } from "../support/rewards"
import { addTier, membership } from "../support/tiers"
import { handle, handlers } from "./handlers"

function refuse() {
  throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "Not today", "store_rule")
}

const names = (path: string, key: string) => async () =>
  (await shop.admin.get(`${path}?limit=1000`))[key].map((it) => it.name)

/** Posts to a route that makes something, which is deleted after the test. */
const creating = (path: string, key: string, body: object) => async (extra) => {
  const answer = await shop.admin.post(path, { name: "New", ...body, ...extra })
  shop.afterTest(() => shop.admin.delete(`${path}/${answer[key].id}`))
}

const renaming =
  (path: string, { id }) =>
  (extra) =>
    shop.admin.post(`${path}/${id}`, { name: "Renamed", ...extra })

/** For each workflow: its later hook, a request, a look at what that writes, and what the hook gets. */
const CASES = {
  adjustPointsWorkflow: async (shopper) => ({
    later: "pointsAdjusted",
    send: (extra) => shop.adjust(shopper, 50, { idempotency_key: shopper.id, ...extra }),
    look: () => shopper.account(),
    given: { entry: { points: 50 }, account: { points: 1_050 } },
  }),
  redeemRewardWorkflow: async (shopper) => {
    const { id } = await createReward()
    return {
      later: "rewardRedeemed",
      send: (extra) =>
        shopper.api.post(`${ME}/redemptions`, { reward_id: id, idempotency_key: "k", ...extra }),
      look: async () => [
        await shopper.account(),
        (await voucherStates(shopper)).includes("available"),
      ],
      given: { redemption: { point_cost: 100 } },
    }
  },
  recordPurchaseWorkflow: async (shopper) => ({
    later: "purchaseRecorded",
    send: (extra) => shop.recordPurchase(shopper, 40, { external_id: shopper.id, ...extra }),
    look: () => shopper.account(),
    given: { purchase: { earned_points: 40 } },
  }),
  applyPointsWorkflow: async (shopper) => {
    const cart = await shopper.cart([{ price: 10 }], { points: 100 })
    return {
      later: "redemptionApplied",
      send: (extra) => shopper.api.post(`${cart.path}/loyalty-points`, { points: 300, ...extra }),
      look: async () => [(await cart.read()).total, (await cart.redemption()).redeem],
      given: { cart_id: cart.id, preview: { total: 7 } },
    }
  },
  applyRedemptionWorkflow: async (shopper) => {
    const cart = await shopper.cart([{ price: 10 }])
    return {
      later: "redemptionApplied",
      send: (extra) => cart.redeem([points(300)], extra),
      look: async () => [(await cart.read()).total, (await cart.redemption()).redeem],
      given: { cart_id: cart.id, preview: { total: 7 } },
    }
  },
  setCustomerTierWorkflow: async (shopper) => {
    const { id } = await addTier("Gold", 900_000)
    return {
      later: "customerTierSet",
      send: (extra) =>
        shop.admin.post(`/admin/customers/${shopper.id}/tier`, { tier_id: id, ...extra }),
      look: async () => (await membership(shopper)).tier,
      given: { customer_id: shopper.id, grant: { tier_id: id } },
    }
  },
  createTierWorkflow: async () => ({
    later: "tierCreated",
    send: creating("/admin/tiers", "tier", {}),
    look: names("/admin/tiers", "tiers"),
    given: { tier: { name: "New" } },
  }),
  updateTierWorkflow: async () => ({
    later: "tierUpdated",
    send: renaming("/admin/tiers", await addTier("Gold", 900_000)),
    look: names("/admin/tiers", "tiers"),
    given: { tier: { name: "Renamed" } },
  }),
  createRewardWorkflow: async () => ({
    later: "rewardCreated",
    send: creating(REWARDS, "reward", { benefit: off(5) }),
    look: names(REWARDS, "rewards"),
    given: { reward: { name: "New" } },
  }),
  updateRewardWorkflow: async () => ({
    later: "rewardUpdated",
    send: renaming(REWARDS, await createReward()),
    look: names(REWARDS, "rewards"),
    given: { reward: { name: "Renamed" } },
  }),
  createOfferWorkflow: async () => ({
    later: "offerCreated",
    send: creating(OFFERS, "offer", { trigger: { type: "purchase" }, award: { points: 5 } }),
    look: names(OFFERS, "offers"),
    given: { offer: { name: "New" } },
  }),
  updateOfferWorkflow: async () => ({
    later: "offerUpdated",
    send: renaming(OFFERS, await createOffer()),
    look: names(OFFERS, "offers"),
    given: { offer: { name: "Renamed" } },
  }),
}

it.each(Object.keys(CASES))(
  "%s leaves nothing and announces nothing if either hook throws, and hands both additional_data",
  async (workflow) => {
    const { later, send, look, given } = await CASES[workflow](
      await shop.shopper({ points: 1_000 })
    )
    const before = await look()
    shop.events.log = []

    for (const hook of ["validate", later]) {
      handle(`${workflow}.${hook}`, refuse)
      await expectRefusal(send({}), "store_rule")
      expect(await look()).toEqual(before)
      handlers.clear()
    }
    expect(
      shop.events.log.filter(({ name }) => /^loyalty\.(balance|voucher|tier_reached)/.test(name))
    ).toEqual([])

    const [validated, done] = [handle(`${workflow}.validate`), handle(`${workflow}.${later}`)]
    const additional_data = { note: unique("note") }
    await send({ additional_data })

    expect(validated).toMatchObject([{ input: { additional_data } }])
    expect(done).toMatchObject([{ ...given, additional_data }])
    expect(await look()).not.toEqual(before)
  }
)

it.each(["adjustPointsWorkflow", "redeemRewardWorkflow", "recordPurchaseWorkflow"])(
  "%s gives a repeated request its first answer, and runs neither hook again",
  async (workflow) => {
    const shopper = await shop.shopper({ points: 1_000 })
    const { later, send } = await CASES[workflow](shopper)
    shop.events.log = []
    const first = await send({ additional_data: { attempt: 1 } })

    for (const hook of ["validate", later]) handle(`${workflow}.${hook}`, refuse)

    expect(await send({ additional_data: { attempt: 2 } })).toEqual(first)
    expect(shop.events.named("loyalty.balance_changed")).toHaveLength(1)
  }
)

it("refuses additional_data that is not an object", async () => {
  const shopper = await shop.shopper()
  await expectRefusal(
    shop.adjust(shopper, 5, { additional_data: 7 }),
    "invalid_request",
    /additional_data/
  )
})

describe("a Medusa order", () => {
  it("earns once validate lets it, and its return is never refused", async () => {
    const shopper = await shop.shopper()
    const recorded = handle("reconcileOrderWorkflow.purchaseRecorded")
    handle("reconcileOrderWorkflow.validate", refuse)
    const order = await shopper.buy([{ price: 50, quantity: 2 }])
    expect(shop.events.errors.splice(0)).not.toEqual([])
    await shopper.expectBalance(0)

    handle("reconcileOrderWorkflow.validate")
    await shop.sweep()
    await shopper.expectBalance(100)

    handle("reconcileOrderWorkflow.validate", refuse)
    await shop.receiveReturn(order, { quantity: 1 })
    await shopper.expectBalance(50)
    expect(recorded).toMatchObject([{ purchase: { order_id: order.id, earned_points: 100 } }])
  })

  it("keeps its points and its events if purchaseRecorded fails, since the order stands", async () => {
    const shopper = await shop.shopper()
    handle("reconcileOrderWorkflow.purchaseRecorded", refuse)

    await shopper.buy([{ price: 50 }])

    expect(shop.events.errors.splice(0)).not.toEqual([])
    await shopper.expectBalance(50)
    expect(shop.events.named("loyalty.balance_changed")).toHaveLength(1)
  })
})
