import { shop, unique } from "../support"
import { createOffer, offerFor, OFFERS, profileOf } from "../support/offers"
import { runAndFail } from "../support/workflows"

it("undoes creating, changing, deleting and activating an offer", async () => {
  const ann = await shop.shopper()
  const offer = await createOffer({ name: "Spring", requires_activation: true })
  const name = unique("Never")

  await runAndFail("createOfferWorkflow", {
    offer: { name, trigger: { type: "signup" }, award: { points: 5 } },
  })
  await runAndFail("updateOfferWorkflow", { id: offer.id, offer: { name: "Summer" } })
  await runAndFail("deleteOfferWorkflow", { id: offer.id })
  await runAndFail("activateOfferWorkflow", { id: offer.id, customer_id: ann.id })

  expect((await shop.admin.get(`${OFFERS}?q=${name}`)).count).toBe(0)
  expect(await offerFor(ann, offer)).toMatchObject({
    name: "Spring",
    activation_status: "requires_activation",
  })
})

it("takes back the award of an action, and frees its key", async () => {
  const ann = await shop.shopper()
  await createOffer({ trigger: { type: "action", key: "review" }, limits: { per_customer: 1 } })
  const action = { customer_id: ann.id, key: "review", idempotency_key: unique("key") }

  await runAndFail("reportActionWorkflow", action)
  await ann.expectBalance(0)

  await shop.admin.post("/admin/loyalty/actions", action)
  await ann.expectBalance(50)
})

it("undoes a birthday, a referral and the notification settings", async () => {
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const { referral_code: code } = await profileOf(ann)
  const settings = () => shop.admin.get("/admin/loyalty/notification-settings")
  const before = await settings()

  await runAndFail("updateProfileWorkflow", {
    customer_id: bob.id,
    profile: { birthday: "1990-03-04", notifications: false },
  })
  await runAndFail("claimReferralWorkflow", { customer_id: bob.id, code })
  await runAndFail("updateNotificationSettingsWorkflow", { settings: { channels: ["pigeon"] } })

  expect(await profileOf(bob)).toMatchObject({
    birthday: null,
    referred: false,
    notifications: { points_earned: true },
  })
  expect(await settings()).toEqual(before)
})
