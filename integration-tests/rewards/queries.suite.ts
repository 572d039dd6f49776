import { deleteCustomersWorkflow } from "@medusajs/medusa/core-flows"
import { clock, shop } from "../support"
import { createOffer } from "../support/offers"
import { buyVouchers, changeReward, createReward, grant, off, REWARDS } from "../support/rewards"
import { addTier, giveTier } from "../support/tiers"

async function read(entity: string, fields: string[], filters: object) {
  return (await shop.container.resolve("query").graph({ entity, fields, filters })).data
}

it("reads a reward and an offer with the fields that their routes show", async () => {
  const expire_at = "2999-01-31T12:00:00.000Z"
  const { id } = await createReward({ expire_at, metadata: { brand: "acme" } })
  const reward = await changeReward({ id }, { name: "Mug", point_cost: 5_000_000_000 })
  const offer = await createOffer({ publish_at: expire_at, limits: { global: 3 } })

  for (const [entity, shown] of Object.entries({ loyalty_reward: reward, loyalty_offer: offer })) {
    const { visible_status, activation_status, total_fulfillments, problem, ...fields } = shown
    const rows = await read(entity, ["*"], { id: shown.id })
    expect(JSON.parse(JSON.stringify(rows))).toEqual([{ ...fields, deleted_at: null }])
  }
  const costly = { point_cost: { $gt: 4_000_000_000 }, expire_at: { $gt: new Date("2999-01-01") } }
  expect(await read("loyalty_reward", ["name"], costly)).toMatchObject([{ name: "Mug" }])
})

it("reads a customer's vouchers, redemptions and awards, and what each came from", async () => {
  const [shopper, other] = [await shop.shopper({ points: 300 }), await shop.shopper()]
  const reward = await createReward({ name: "Five off", voucher_count: 2 })
  const offer = await createOffer({ name: "Welcome back" })
  const redemption = await buyVouchers(shopper, reward)
  await grant(other, reward)
  await shop.recordPurchase(shopper, 10)

  const fields = [
    ...["balance", "vouchers.code", "vouchers.state", "vouchers.reward.point_cost"],
    ...["redemptions.*", "redemptions.vouchers.state", "awards.points", "awards.offer.name"],
  ].map((field) => `loyalty_account.${field}`)
  const [customer] = await read("customer", fields, { id: shopper.id })

  const voucher = { state: "available", reward: { point_cost: 100 } }
  expect(customer.loyalty_account).toMatchObject({
    balance: 260,
    vouchers: [voucher, voucher],
    redemptions: [
      {
        id: redemption.id,
        reward_id: reward.id,
        point_cost: 100,
        source: "redemption",
        vouchers: [{ state: "available" }, { state: "available" }],
      },
    ],
    awards: [{ points: 50, offer: { name: offer.name } }],
  })
  const { code } = redemption.vouchers[0]
  expect(await read("loyalty_voucher", ["account.customer.email"], { code })).toMatchObject([
    { account: { customer: { email: shopper.email } } },
  ])
})

it("gives a voucher's state at the time of the query, and its terms after its reward is deleted", async () => {
  const shopper = await shop.shopper()
  const reward = await createReward({ name: "Five off", voucher_valid_days: 1 })
  const [used, left] = [await grant(shopper, reward), await grant(shopper, reward)]
  await shop.admin.post(`/admin/loyalty/vouchers/${used.id}/finalize`)
  await shop.admin.delete(`${REWARDS}/${reward.id}`)
  clock.advance({ days: 2 })

  const fields = ["*", "reward.name", "redemption.reward_name", "redemption.benefit"]
  const kept = { reward: null, redemption: { reward_name: "Five off", benefit: off(5) } }
  expect(await read("loyalty_voucher", fields, { id: used.id })).toMatchObject([
    { state: "used", ...kept },
  ])
  expect(await read("loyalty_voucher", fields, { id: left.id })).toMatchObject([
    { state: "expired", ...kept },
  ])
  expect(await read("loyalty_reward", ["id"], { id: reward.id })).toEqual([])
})

describe("fields=", () => {
  const WALKS = [
    "*loyalty_account.vouchers",
    "loyalty_account.vouchers.code",
    "loyalty_account_link.loyalty_account.vouchers.code",
    "loyalty_account.redemptions.reward.vouchers.code",
    "*loyalty_account.awards",
  ]

  it("reaches none of it on Medusa's store routes, and all of it for staff", async () => {
    const shopper = await shop.shopper()
    await createOffer()
    const { code } = await grant(shopper, await createReward())
    const [cart, order] = [await shopper.cart([{ price: 10 }]), await shopper.buy([{ price: 10 }])]
    const starts = {
      "/store/customers/me": [""],
      [cart.path]: ["customer."],
      "/store/orders": ["customer."],
      [`/store/orders/${order.id}`]: ["customer.", "loyalty_purchase.order.customer."],
    }

    for (const [path, prefixes] of Object.entries(starts)) {
      for (const field of prefixes.flatMap((to) =>
        WALKS.map((it) => it.replace(/^\*?/, `$&${to}`))
      )) {
        const { status, body } = await shopper.api.send("GET", `${path}?fields=${field}`)
        const shown = /vouchers|redemptions|awards/.test(JSON.stringify(body))
        expect({ path, field, status, shown }).toEqual({ path, field, status: 200, shown: false })
      }
    }
    const { customer } = await shop.admin.get(`/admin/customers/${shopper.id}?fields=${WALKS[1]}`)
    expect(customer.loyalty_account.vouchers).toMatchObject([{ code }])
  })
})

it.each([
  ["loyalty_program", "updateLoyaltyAccounts", "adjustPointsWorkflow"],
  ["loyalty_program", "softDeleteLoyaltyRewards", "deleteRewardWorkflow"],
  ["tier", "createTiers", "createTierWorkflow"],
])("%s refuses every generated write, and %s names %s", async (key, method, workflow) => {
  const service = shop.container.resolve(key)
  const generated = Object.getOwnPropertyNames(
    Object.getPrototypeOf(Object.getPrototypeOf(service))
  ).filter((name) => /^(create|update|delete|softDelete|restore|upsert)[A-Z]/.test(name))

  expect(generated).toContain(method)
  await expect(service[method]({})).rejects.toThrow(workflow)
  for (const name of generated) await expect(service[name]({})).rejects.toThrow(/Use \w+Workflow/)
})

it("lets Medusa delete a customer who has a tier, points, a voucher and an award", async () => {
  const shopper = await shop.shopper({ points: 100 })
  await giveTier(shopper, await addTier("Gold", 900_000))
  await createOffer()
  await buyVouchers(shopper, await createReward())
  await shop.recordPurchase(shopper, 10)
  const link = shop.container.resolve("link")
  const links = { customer: { customer_id: shopper.id } }

  expect((await link.delete(links))[0]).toBeNull()
  expect((await link.restore(links))[0]).toBeNull()
  await deleteCustomersWorkflow(shop.container).run({ input: { ids: [shopper.id] } })

  expect(await read("loyalty_voucher", ["id"], { customer_id: shopper.id })).toHaveLength(1)
})
