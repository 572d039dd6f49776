import { clock, expectRefusal, shop } from "../support"
import {
  emailsTo,
  follow,
  linkIn,
  SETTINGS,
  startMailServer,
  subjectsTo,
  turnOn,
} from "../support/emails"
import {
  deleteCustomer,
  giveToAddress,
  guestRecord,
  newAddress,
  register,
  verify,
} from "../support/guests"
import { mailbox } from "../support/mailbox"
import { importFile } from "../support/moving-in"
import { createOffer, profileOf, setProfile } from "../support/offers"
import { createReward, grant } from "../support/rewards"
import { addTier } from "../support/tiers"

const settings = async () => (await shop.admin.get(SETTINGS)).notification_settings
const status = async () => (await shop.admin.get(`${SETTINGS}/status`)).status
const preview = (body) => shop.admin.post(`${SETTINGS}/preview`, body)
const test = (body = {}) => shop.admin.post(`${SETTINGS}/test`, { kind: "welcome", ...body })

describe("the link in an email", () => {
  it("arrives over SMTP, and turns that kind off for that customer alone", async () => {
    await turnOn()
    const received = await startMailServer()
    const [ann, bob] = [await shop.shopper({ first_name: "Zoë" }), await shop.shopper()]

    await shop.recordPurchase(ann, 1_200)

    expect(received).toMatchObject([
      { recipients: [ann.email], subject: "You earned 1,200 points" },
    ])
    const [{ text, html }] = received
    expect(text).toMatch(/^Hello Zoë,\n\nYou have earned 1,200 points at Medusa Store\./)
    const link = linkIn(text)
    expect(html).toContain(`href="${link.replace("&", "&#38;")}"`)

    expect(await follow(link)).toMatchObject({
      status: 200,
      page: expect.stringContaining("Turn off these"),
    })
    expect((await profileOf(ann)).notifications.points_earned).toBe(true)
    expect((await follow(link, "")).page).toContain("These emails are turned off")

    await shop.recordPurchase(ann, 10)
    await shop.recordPurchase(bob, 1)
    await grant(ann, await createReward({ name: "Tea" }))
    expect(received.slice(1).map(({ recipients, subject }) => [...recipients, subject])).toEqual([
      [bob.email, "You earned 1 point"],
      [ann.email, "A voucher for you: Tea"],
    ])

    await follow(link, "wanted=true")
    expect((await profileOf(ann)).notifications.points_earned).toBe(true)
  })

  it("does nothing if it is cut short, changed, from a preview, or a deleted customer's", async () => {
    await turnOn()
    const ann = await register()
    await shop.recordPurchase(ann, 10)
    const link = linkIn(emailsTo(ann.email)[1].content.text)
    const sample = await preview({ kind: "points_earned", customer_id: ann.id })

    for (const wrong of [
      link.replace(/.&locale/, "&locale"),
      link.replace("points_earned", "welcome"),
      link.replace(/\?.*/, ""),
      linkIn(sample.text),
    ]) {
      expect(await follow(wrong, "")).toMatchObject({
        status: 404,
        page: expect.stringContaining("does not work"),
      })
    }
    expect(Object.values((await profileOf(ann)).notifications)).not.toContain(false)

    await deleteCustomer(ann)
    expect((await follow(link, "List-Unsubscribe=One-Click")).status).toBe(404)
  })

  it("works for a waiting address, whose wish goes with its claim", async () => {
    await turnOn()
    const email = newAddress()
    await giveToAddress(email, 70)
    await giveToAddress(email, 30)
    await shop.sweep()
    expect(subjectsTo(email)).toEqual(["Claim your 100 points at Medusa Store"])

    await follow(linkIn(emailsTo(email)[0].content.text), "List-Unsubscribe=One-Click")
    clock.advance({ days: 1 })
    await giveToAddress(email, 5)
    await shop.sweep()
    expect(emailsTo(email)).toHaveLength(1)

    const owner = await register(email)
    await verify(owner)
    expect((await profileOf(owner)).notifications).toMatchObject({
      points_waiting: false,
      welcome: true,
    })
  })
})

describe("the later kinds", () => {
  it("welcomes someone who registers, with their bonus, and no guest", async () => {
    await turnOn({ kinds: { points_earned: { enabled: false } } })
    await createOffer({ trigger: { type: "signup" }, award: { points: 200 } })

    const [ann, guest] = [await register(), await guestRecord()]

    expect(subjectsTo(ann.email)).toEqual(["Welcome to the Medusa Store loyalty program"])
    expect(emailsTo(ann.email)[0].content.text).toContain("Your balance: 200 points")
    expect(emailsTo(guest.email)).toEqual([])
  })

  it("names the dearest reward that new points bring within reach, once", async () => {
    await turnOn({ kinds: { points_earned: { enabled: false } } })
    await createReward({ name: "Tea", point_cost: 100 })
    await createReward({ name: "Mug", point_cost: 150 })
    await createReward({ name: "Gone", point_cost: 160, discontinued: true })
    const ann = await shop.shopper()

    for (const value of [99, 71, 10]) await shop.recordPurchase(ann, value)

    expect(subjectsTo(ann.email)).toEqual(["You can now get Mug"])
  })

  it("tells a guest in their order's language, and nobody who has the points already or has left", async () => {
    await shop.setProgram({ guest_earning: true })
    const [guest, ann, bob] = [shop.guest(), await register(), await register()]
    await verify(ann)
    await turnOn()
    await giveToAddress(bob.email, 10)
    await setProfile(bob, { opted_out: true })
    await giveToAddress(ann.email, 10)
    const cart = await guest.cart([{ price: 40 }])
    await guest.api.post(`/store/carts/${cart.id}`, { locale: "fr-FR" })
    await cart.checkout()

    await shop.sweep()

    expect([guest, ann, bob].map(({ email }) => subjectsTo(email))).toEqual([
      ["Récupérez 40 points chez Medusa Store"],
      [],
      [],
    ])
  })
})

describe("texts", () => {
  it("are in the customer's language, with the merchant's words and names for it", async () => {
    const subject = { de: "{{ first_name }}, {{ points }} mehr!" }
    await turnOn({ locale: "es", kinds: { points_earned: { subject } } })
    const translations = { de: { one: "Bohne", other: "Bohnen" } }
    await shop.setProgram({ points_name: { one: "Bean", other: "Beans", translations } })
    const jan = await shop.shopper({ first_name: "Jan", metadata: { locale: "de-DE" } })
    const mio = await shop.shopper({ metadata: { locale: "ja" } })

    await shop.recordPurchase(jan, 1_500)
    await shop.recordPurchase(mio, 1)
    await grant(jan, await createReward({ name: "Tea", translations: { de: { name: "Tee" } } }))

    expect(subjectsTo(jan.email)).toEqual(["Jan, 1.500 Bohnen mehr!", "Ein Gutschein für Sie: Tee"])
    expect(subjectsTo(mio.email)).toEqual(["Has ganado 1 Bean"])
  })

  it("keep a name as text, in the HTML and in the subject header", async () => {
    await turnOn({ kinds: { points_earned: { subject: { en: "Thanks, {{ first_name }}" } } } })
    const received = await startMailServer()
    const ann = await shop.shopper({ first_name: "<b>Ann</b> & {{ email }}\r\nCc: b@example.com" })

    await shop.recordPurchase(ann, 10)

    const [{ subject, html, cc, recipients }] = received
    expect([subject, cc, recipients]).toEqual([
      "Thanks, <b>Ann</b> & {{ email }} Cc: b@example.com",
      undefined,
      [ann.email],
    ])
    expect(html).toContain("Hello &#60;b&#62;Ann&#60;/b&#62; &#38; {{ email }} Cc")
    expect(html).not.toContain("<b>")
  })

  it("are refused when broken, and nothing is saved", async () => {
    const before = await settings()
    const save = (de: string) =>
      shop.admin.post(SETTINGS, { enabled: true, kinds: { welcome: { body: { de } } } })

    await expectRefusal(
      save("Hallo {{ first_name"),
      "invalid_request",
      /welcome.body.de: .*not closed/
    )
    await expectRefusal(save("{{ tier_name }}"), "invalid_request", /no placeholder "tier_name"/)
    await expectRefusal(
      preview({ kind: "welcome", body: "{% if %}" }),
      "invalid_request",
      /^body: /
    )

    expect(await settings()).toEqual(before)
  })

  it("are previewed for a customer, and tested on the signed-in user alone", async () => {
    const jan = await shop.shopper({ points: 42, first_name: "Jan", metadata: { locale: "de" } })
    const count = mailbox.sent.length

    const { text } = await preview({ kind: "welcome", customer_id: jan.id })
    expect(text).toMatch(/^Guten Tag Jan,.*Ihr Guthaben: 42 Punkte/s)
    expect(await test({ locale: "fr", subject: "Salut {{ first_name }}" })).toEqual({
      to: "admin@example.com",
    })

    expect(mailbox.sent.slice(count)).toMatchObject([
      { to: "admin@example.com", content: { subject: "Salut Camille" } },
    ])
  })
})

it("sends a store with earlier settings just what it got, and none of the later kinds", async () => {
  await turnOn()
  const kinds = { points_earned: { enabled: true, template: "d-1" } }
  await shop.sql(
    "update loyalty_notification_setting set settings = ?",
    JSON.stringify({ enabled: true, channels: ["email"], kinds })
  )
  await shop.admin.post(SETTINGS, { enabled: true })
  await createReward({ point_cost: 10 })
  const [ann, waiting] = [await register(), newAddress()]

  await shop.recordPurchase(ann, 10)
  await giveToAddress(waiting, 10)
  await shop.sweep()

  expect(await settings()).toMatchObject({ source: "provider" })
  expect(emailsTo(waiting)).toEqual([])
  expect(
    emailsTo(ann.email).map(({ template, content, data }) => ({ template, content, data }))
  ).toEqual([
    {
      template: "d-1",
      content: undefined,
      data: {
        ...{ points: 10, balance_after: 10, order_id: null, offer: null },
        points_name: expect.objectContaining({ other: "points" }),
        customer: { id: ann.id, email: ann.email, first_name: null, last_name: null },
      },
    },
  ])
})

it("says which channel has no provider, and lists a failure until it is mended", async () => {
  await turnOn({ channels: ["email", "pigeon"] })
  const ann = await shop.shopper()
  const failures = async () =>
    (await status()).failures
      .filter(({ email }) => email === ann.email)
      .map(({ error }) => error)
      .sort()
  mailbox.broken = ["email"]
  shop.afterTest(() => (mailbox.broken = []))

  await shop.recordPurchase(ann, 10)

  expect((await status()).channels).toEqual([
    { channel: "email", provider_id: "mailbox" },
    { channel: "pigeon", provider_id: null },
  ])
  expect(await failures()).toEqual([
    "Could not find a notification provider for channel: pigeon",
    "The provider is down.",
  ])
  await expectRefusal(
    test(),
    "notification_failed",
    /could not send the test: The provider is down/
  )

  mailbox.broken = []
  await shop.admin.post(SETTINGS, { channels: ["email"] })
  clock.advance({ days: 1 })
  await shop.sweep()
  expect([await failures(), subjectsTo(ann.email)]).toEqual([[], ["You earned 10 points"]])

  await shop.sql("update notification_provider set is_enabled = false where id = 'mailbox'")
  shop.afterTest(() => shop.sql("update notification_provider set is_enabled = true"))
  await expectRefusal(test(), "notification_failed", /no email provider/)
})

it("emails nobody about an import, unless the merchant asks", async () => {
  await turnOn()
  const { name } = await addTier("Gold", 1_000)
  await createReward()
  async function subjectsAfter(options: object, expiry: string) {
    const emails = [(await shop.shopper()).email, newAddress()]
    const rows = emails.map((email) => `${email},500,${name},${expiry}`)
    const file = ["email,points,tier,expires_at", ...rows].join("\n")
    expect(await importFile(file, { unknown: "wait", ...options })).toMatchObject({
      applied: 1,
      waiting: 1,
    })
    await shop.sweep()
    return emails.map(subjectsTo)
  }

  expect(await subjectsAfter({}, clock.inDays(5).slice(0, 10))).toEqual([[], []])
  expect(await subjectsAfter({ notify: true }, "")).toEqual([
    ["Welcome to the Medusa Store loyalty program"],
    ["Claim your 500 points at Medusa Store"],
  ])
})
