import { clock, expectRefusal, shop } from "../support"
import { changeOffer, createOffer, offerFor, OFFERS, setProfile } from "../support/offers"
import { ME } from "../support/rewards"
import { addTier, giveTier } from "../support/tiers"

it("gives each status in its order, and awards only when visible", async () => {
  const gold = await addTier("Gold", 9_999)
  const ann = await shop.shopper()
  const offer = await createOffer({
    discontinued: true,
    publish_at: clock.inDays(1),
    expire_at: clock.inDays(-1),
    limits: { global: 0, per_customer: 0 },
    audience: { min_age: 18, tier_ids: [gold.id] },
  })
  const steps = {
    discontinued: () => changeOffer(offer, { discontinued: false }),
    unpublished: () => changeOffer(offer, { publish_at: null }),
    expired: () => changeOffer(offer, { expire_at: null }),
    global_limit: () => changeOffer(offer, { limits: { global: null } }),
    member_limit: () => changeOffer(offer, { limits: { per_customer: null } }),
    age_restricted: () => setProfile(ann, { birthday: "1990-01-01" }),
    missing_required_segments: () => giveTier(ann, gold),
    visible: () => undefined,
  }

  for (const [visible_status, lift] of Object.entries(steps)) {
    const eligible = visible_status === "visible"
    expect(await offerFor(ann, offer)).toMatchObject({ visible_status, eligible })
    expect((await ann.api.get(`${ME}/offers`)).count).toBe(Number(eligible))
    expect((await shop.recordPurchase(ann, 1)).earned_points).toBe(eligible ? 51 : 1)
    await lift()
  }
})

it("awards only after an activation, which is not used up", async () => {
  const offer = await createOffer({ requires_activation: true, limits: { activations: 1 } })
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const activate = (shopper) => shopper.api.post(`${ME}/offers/${offer.id}/activate`)
  await shop.recordPurchase(ann, 1)

  expect((await activate(ann)).offer).toMatchObject({
    activation_status: "activated",
    eligible: true,
  })
  await expectRefusal(activate(bob), "reward_unavailable")
  await shop.recordPurchase(ann, 1)
  await shop.recordPurchase(ann, 1)
  await ann.expectBalance(103)
})

it("shows offers in the shopper's locale, and those without an audience to anyone", async () => {
  await createOffer({ name: "Bonus", translations: { de: { name: "Zugabe" } } })
  await createOffer({ audience: { min_age: 18 } })

  const { offers } = await (await shop.shopper()).api.get(`${ME}/offers?locale=de-DE`)
  expect(offers).toMatchObject([{ name: "Zugabe", progress: null }])
  expect((await shop.visitor.get("/store/loyalty/program")).program.offers).toMatchObject([
    { name: "Bonus" },
  ])
})

it("awards nothing while the program is off", async () => {
  await createOffer()
  await shop.setProgram({ enabled: false })
  expect((await shop.recordPurchase(await shop.shopper(), 10)).earned_points).toBe(0)
})

it.each([
  [{ award: { points: 1, multiplier: 2 } }, /exactly one/],
  [{ award: { reward_id: "lrew_none" } }, /no reward lrew_none/],
  [{ trigger: { type: "tier_reached", tier_id: "tier_none" } }, /no tier tier_none/],
  [{ trigger: { type: "visits", threshold: 0 } }, /trigger.threshold/],
  [{ trigger: { type: "purchase", weekdays: ["someday"] } }, /weekday/],
])("refuses %j", async (fields, message) => {
  const offer = { name: "Bonus", trigger: { type: "signup" }, award: { points: 1 }, ...fields }
  await expectRefusal(shop.admin.post(OFFERS, offer), "invalid_request", message)
})

it("shows visitors no offer that is only for another sales channel", async () => {
  const { sales_channel } = await shop.admin.post("/admin/sales-channels", { name: "Market stall" })
  await createOffer({ sales_channel_ids: [sales_channel.id] })
  const everywhere = await createOffer()

  const { program } = await shop.visitor.get("/store/loyalty/program")

  expect(program.offers).toMatchObject([{ id: everywhere.id }])
})
