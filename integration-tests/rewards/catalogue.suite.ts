import { clock, expectRefusal, expectStatus, shop, unique } from "../support"
import {
  buyVouchers,
  changeReward,
  createReward,
  grant,
  listed,
  ME,
  off,
  REWARDS,
} from "../support/rewards"

it("creates, lists, updates only what is sent, and deletes a reward", async () => {
  const reward = await createReward({
    name: "100% <b>Tea</b>",
    category: "drinks",
    limits: { global: 5 },
    min_order_values: { USD: 20 },
  })
  expect(reward).toMatchObject({
    voucher_count: 1,
    min_order_values: { usd: 20 },
    visible_status: "visible",
    activation_status: "does_not_require_activation",
  })

  expect(await changeReward(reward, { point_cost: 7, limits: { per_customer: 1 } })).toMatchObject({
    name: "100% <b>Tea</b>",
    point_cost: 7,
    limits: { global: 5, per_customer: 1, activations: null },
  })
  await createReward({ name: "1000 teas" })
  expect(await shop.admin.get(`${REWARDS}?q=${encodeURIComponent("100%")}`)).toMatchObject({
    count: 1,
    rewards: [{ id: reward.id }],
  })

  expect(await shop.admin.delete(`${REWARDS}/${reward.id}`)).toMatchObject({ deleted: true })
  await expectStatus(shop.admin.get(`${REWARDS}/${reward.id}`), 404)
})

it.each([
  [{ name: " " }, /name/],
  [{ point_cost: 1.5 }, /point_cost/],
  [{ benefit: off("101%") }, /percentage/],
  [{ benefit: off(5, "order", { percentage: 5 }) }, /either amounts or a percentage/],
  [{ benefit: { type: "gift_card", amounts: { dollars: 5 } } }, /ISO 4217/],
  [{ benefit: { type: "product", variant_id: "variant_none" } }, /no variant variant_none/],
  [{ benefit: { type: "product", mode: "replace", variant_id: "x" } }, /replaces_variant_ids/],
  [{ audience: { min_age: 30, max_age: 20 } }, /max_age/],
  [{ image_url: "javascript:alert(1)" }, /image_url/],
  [{ metadata: { note: ["\u0000"] } }, /metadata/],
])("refuses the reward %j", async (fields, message) => {
  await expectRefusal(createReward(fields), "invalid_request", message)
})

it("gives the first status that applies", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const reward = await createReward()
  await buyVouchers(shopper, reward)
  await changeReward(reward, {
    discontinued: true,
    publish_at: clock.inDays(1),
    expire_at: clock.inDays(-1),
    limits: { global: 1, per_customer: 1 },
    audience: { min_age: 18, tier_ids: ["tier_other"] },
  })
  const steps = [
    ["discontinued", /discontinued/, { discontinued: false }],
    ["unpublished", /not available yet/, { publish_at: null }],
    ["expired", /no longer/, { expire_at: null }],
    ["global_limit", /run out/, { limits: { global: null } }],
    ["visible", /limit for this customer/, { limits: { per_customer: null } }],
    ["visible", /age limit/, { audience: { min_age: null } }],
    ["visible", /other tiers/, { audience: { tier_ids: [] } }],
  ]

  for (const [forStaff, forShopper, lift] of steps) {
    expect((await shop.admin.get(`${REWARDS}/${reward.id}`)).reward.visible_status).toBe(forStaff)
    await expectRefusal(buyVouchers(shopper, reward), "reward_unavailable", forShopper)
    expect(await listed(shopper, reward)).toBeUndefined()
    await changeReward(reward, lift)
  }
  expect(await listed(shopper, reward)).toMatchObject({ eligible: true, fulfillment_count: 1 })
})

it("shows a reward to its customer group, its tier and its ages only", async () => {
  const [member, other] = [await shop.shopper(), await shop.shopper()]
  const { customer_group } = await shop.admin.post("/admin/customer-groups", {
    name: unique("Club"),
  })
  await shop.admin.post(`/admin/customer-groups/${customer_group.id}/customers`, {
    add: [member.id],
  })
  const { tier } = await shop.admin.post("/admin/tiers", {
    name: "Gold",
    tier_rules: [{ currency_code: "usd", min_purchase_value: 100 }],
  })
  shop.afterTest(() => shop.admin.delete(`/admin/tiers/${tier.id}`))
  await shop.recordPurchase(member, 100)
  const bornAgo = (years) => `${new Date().getUTCFullYear() - years}-01-01`
  await shop.container
    .resolve("loyalty_program")
    .profiles.set(
      { customer_id: member.id, birthday: bornAgo(18) },
      { customer_id: other.id, birthday: bornAgo(17) }
    )

  for (const audience of [
    { customer_group_ids: [customer_group.id] },
    { tier_ids: [tier.id] },
    { min_age: 18 },
  ]) {
    const reward = await createReward({ audience })
    expect(await listed(member, reward)).toBeDefined()
    expect(await listed(other, reward)).toBeUndefined()
  }
  expect((await shop.visitor.get("/store/loyalty/program")).program.rewards).toEqual([])
})

it("says what a customer can redeem and how many points they lack", async () => {
  const shopper = await shop.shopper({ points: 150 })
  const [cheap, dear, granted] = [
    await createReward(),
    await createReward({ point_cost: 400 }),
    await createReward({ point_cost: null }),
  ]

  expect(await listed(shopper, cheap)).toMatchObject({ can_redeem: true, missing_points: 0 })
  expect(await listed(shopper, dear)).toMatchObject({ can_redeem: false, missing_points: 250 })
  expect(await listed(shopper, granted)).toMatchObject({ can_redeem: false })
  await expectRefusal(buyVouchers(shopper, dear), "insufficient_points", /400.*150/)
  await expectRefusal(buyVouchers(shopper, granted), "reward_unavailable", /cannot be bought/)
  await expectRefusal(buyVouchers(shopper, { id: "lrew_none" }), "reward_not_found")
  expect(await grant(shopper, granted)).toMatchObject({ state: "available", source: "grant" })
})

it("speaks the shopper's locale, then their language, then the merchant's", async () => {
  const shopper = await shop.shopper()
  const reward = await createReward({
    name: "Tea",
    description: "A cup",
    fine_print: "Hot",
    translations: { de: { name: "Tee", description: "Eine Tasse" }, "de-CH": { name: "Teeli" } },
  })

  const swiss = { name: "Teeli", description: "Eine Tasse", fine_print: "Hot" }
  expect(await listed(shopper, reward, "locale=de-CH")).toMatchObject(swiss)
  expect(await listed(shopper, reward, "locale=fr")).toMatchObject({ name: "Tea" })
  const { program } = await shop.visitor.get("/store/loyalty/program?locale=de-AT")
  expect(program.rewards).toMatchObject([{ name: "Tee" }])
})

it("sells a reward only once it is activated, to as many as its limit allows", async () => {
  const [first, second] = [await shop.shopper({ points: 200 }), await shop.shopper()]
  const reward = await createReward({ requires_activation: true, limits: { activations: 1 } })
  const activate = (shopper) => shopper.api.post(`${ME}/rewards/${reward.id}/activate`)
  expect(await listed(first, reward)).toMatchObject({ eligible: false, can_redeem: false })
  await expectRefusal(buyVouchers(first, reward), "reward_unavailable", /activated/)

  await activate(first)
  expect((await activate(first)).reward).toMatchObject({ activation_status: "activated" })

  await buyVouchers(first, reward)
  await buyVouchers(first, reward)
  await first.expectBalance(0)
  await expectRefusal(activate(second), "reward_unavailable", /as many customers/)
})

it("offers no gift card in a store that cannot issue one, and keeps the points", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await createReward({ benefit: { type: "gift_card", amounts: { usd: 5 } } })

  await expectRefusal(buyVouchers(shopper, reward), "reward_unavailable", /loyalty-plugin/)

  expect(reward.problem).toBe("gift_card_plugin_missing")
  expect(await listed(shopper, reward)).toBeUndefined()
  await shopper.expectBalance(100)
})

it("advertises an offer only while its reward can be given", async () => {
  const shopper = await shop.shopper()
  const reward = await createReward()
  const { offer } = await shop.admin.post("/admin/loyalty/offers", {
    name: "Bring a friend",
    trigger: { type: "referral", friend_award: { reward_id: reward.id } },
    award: { points: 50 },
  })
  const path = `/admin/loyalty/offers/${offer.id}`
  shop.afterTest(() => shop.admin.delete(path))
  const shown = async () => [
    (await shop.admin.get(path)).offer.problem,
    (await shopper.api.get(`${ME}/offers`)).offers.length,
    (await shopper.api.get("/store/loyalty/program")).program.offers.length,
  ]

  expect(await shown()).toEqual([null, 1, 1])
  await changeReward(reward, { discontinued: true })
  expect(await shown()).toEqual(["reward_unavailable", 0, 0])
  await shop.admin.delete(`${REWARDS}/${reward.id}`)
  expect(await shown()).toEqual(["reward_deleted", 0, 0])
  await expectRefusal(
    shopper.api.post(`${ME}/offers/${offer.id}/activate`, {}),
    "reward_unavailable",
    /cannot be given/
  )
})
