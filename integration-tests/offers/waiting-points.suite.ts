import { clock, expectRefusal, expectStatus, shop, unique } from "../support"
import {
  deleteCustomer,
  giveToAddress,
  guestRecord,
  merge,
  newAddress,
  pointsOf,
  register,
  requestVerification,
  signUp,
  verify,
  WAITING,
  waitingFor,
} from "../support/guests"
import { createOffer } from "../support/offers"
import { addTier, expectTier } from "../support/tiers"

const report = async () => (await shop.admin.get("/admin/loyalty/report")).report

const exclude = ({ id }, excluded = true) =>
  shop.admin.post(`/admin/loyalty/accounts/${id}/profile`, { excluded })

describe("a claim", () => {
  it("brings 70 waiting points once the address is verified, and not for registering it", async () => {
    const email = newAddress()
    await giveToAddress(email.toUpperCase(), 70)
    const ann = await register(email)
    const code = await requestVerification(ann, email)
    expect(await ann.account()).toMatchObject({ points: 0, claim_waiting: true })

    await shop.visitor.post("/auth/verification/confirm", { code })

    expect(await pointsOf(ann)).toBe(70)
    expect(await ann.account()).toMatchObject({ points: 70, claim_waiting: false })
    expect(await ann.history()).toMatchObject([{ type: "adjust", points: 70, reference: "merge" }])
    expect(await waitingFor(email)).toBeUndefined()
  })

  it("brings the 500 that staff gave a guest record", async () => {
    const guest = await guestRecord(`Ann.${newAddress()}`)
    await shop.adjust(guest, 500)
    const ann = await register(guest.email.toLowerCase())
    expect(await ann.account()).toMatchObject({ points: 0, claim_waiting: true })

    await verify(ann)

    expect([await pointsOf(ann), await pointsOf(guest)]).toEqual([500, 0])
  })

  it("is paid when the address was verified before the customer was made", async () => {
    const email = newAddress()
    await giveToAddress(email, 70)
    const signIn = await signUp(email)
    await verify(signIn, email)

    expect(await pointsOf(await register(email, signIn))).toBe(70)
  })

  it("is paid once by the sweep or by the next read, if its event is lost", async () => {
    const lose = async (email) => {
      await giveToAddress(email, 70)
      const signIn = await signUp(email)
      await verify(signIn, email)
      return shop.events.drop(() => register(email, signIn))
    }
    const [ann, bob] = [await lose(newAddress()), await lose(newAddress())]
    expect([await pointsOf(ann), await pointsOf(bob)]).toEqual([0, 0])

    const reads = await Promise.all([ann.account(), ann.account(), ann.account()])
    expect((await shop.sweep({ wait: false })).claims_paid).toBe(1)

    expect([...reads.map((it) => it.points), await pointsOf(bob)]).toEqual([70, 70, 70, 70])
    await ann.expectHistory(["adjust", 70])
  })

  it("passes on points that arrive after the address was verified", async () => {
    const ann = await register()
    await verify(ann)

    expect(await giveToAddress(ann.email, 30)).toMatchObject({
      claimed_by: ann.id,
      waiting: { points: 0 },
    })
    await giveToAddress(ann.email, 5)

    expect(await pointsOf(ann)).toBe(35)
  })

  it("gives nothing for another address, another kind of proof, or another's proof", async () => {
    const [email, own] = [newAddress(), newAddress()]
    await giveToAddress(email, 70)
    const stranger = await register(email)

    await verify(stranger, own)
    await verify(stranger, email, "phone")
    await verify(await signUp(own), email)
    await shop.sweep({ wait: false })

    await stranger.expectBalance(0)
    expect(await waitingFor(email)).toMatchObject({ points: 70 })
  })

  it.each(["verified_email", "registration"])(
    "gives nothing for a changed email, on %s",
    async (claim_on) => {
      await shop.setProgram({ claim_on })
      const email = newAddress()
      await giveToAddress(email, 70)
      const stranger = await register()
      await verify(stranger)

      await shop.admin.post(`/admin/customers/${stranger.id}`, { email })

      expect(await stranger.account()).toMatchObject({ points: 0, claim_waiting: true })
    }
  )

  it("is paid on registering, if the merchant trusts that", async () => {
    await shop.setProgram({ claim_on: "registration" })
    const email = newAddress()
    await giveToAddress(email, 70)

    expect(await pointsOf(await register(email))).toBe(70)
  })

  it("waits while the customer is excluded", async () => {
    const ann = await register()
    await giveToAddress(ann.email, 70)
    await exclude(ann)

    await verify(ann)
    expect(await ann.account()).toMatchObject({ points: 0, claim_waiting: false })
    await expectRefusal(merge(ann, ann.email), "not_a_member")

    await exclude(ann, false)
    await ann.expectBalance(70)
  })
})

describe("a guest's order", () => {
  beforeEach(() => shop.setProgram({ guest_earning: true }))

  it("counts once when it is claimed, transferred and returned: 100, 100, 0", async () => {
    await addTier("Silver", 100)
    const guest = shop.guest()
    const order = await guest.buy([{ price: 100 }])
    expect(await waitingFor(guest.email)).toMatchObject({ points: 100 })
    const ann = await register(guest.email)

    await verify(ann)
    await shop.sweep()
    await ann.expectBalance(100)
    await expectTier(ann, "Silver")
    await shop.transfer(order, ann)
    await ann.expectBalance(100)
    await shop.receiveReturn(order, { quantity: 1 })

    await ann.expectHistory(["adjust", 100], ["reverse", -100])
    await expectTier(ann, null)
    expect(await waitingFor(guest.email)).toBeUndefined()
  })

  it("is taken back while it waits, and moves with a transfer to someone else", async () => {
    const guest = shop.guest()
    const order = await guest.buy([{ price: 100 }])
    await shop.refund(order, 30)
    expect(await waitingFor(guest.email)).toMatchObject({ points: 70 })
    const [ann, bob] = [await shop.shopper(), await shop.shopper()]
    await merge(ann, guest.email)

    await shop.transfer(order, bob)

    expect([await pointsOf(ann), await pointsOf(bob)]).toEqual([0, 70])
  })

  it("gets the offers that are not counted by customer, and stays pending through a claim", async () => {
    await shop.setProgram({ pending_days: 10 })
    await createOffer({ award: { points: 5 } })
    await createOffer({ trigger: { type: "purchase", first_purchase: true } })
    await createOffer({ limits: { per_customer: 1 } })
    const guest = shop.guest()
    await guest.buy([{ price: 100 }])
    expect(await waitingFor(guest.email)).toMatchObject({ points: 0, pending_points: 105 })
    const ann = await register(guest.email)
    expect((await ann.account()).claim_waiting).toBe(true)

    await verify(ann)
    await ann.expectBalance(0, { pending: 105 })
    clock.advance({ days: 11 })
    await shop.sweep()

    await ann.expectBalance(105)
  })

  it("reaches a member who has verified its address, but not one who is excluded", async () => {
    const guest = shop.guest()
    const carts = [await guest.cart([{ price: 100 }]), await guest.cart([{ price: 40 }])]
    const ann = await register(guest.email)
    await verify(ann)

    await carts[0].checkout()
    expect(await pointsOf(ann)).toBe(100)
    await exclude(ann)
    await carts[1].checkout()
    await exclude(ann, false)
    await shop.sweep()

    await ann.expectBalance(100)
  })

  it("stays erased with its guest record, and is still taken back", async () => {
    const guest = shop.guest()
    const order = await guest.buy([{ price: 100 }])
    const { id } = await waitingFor(guest.email)

    await shop.admin.delete(
      `/admin/customers/${(await shop.order(order)).customer_id ?? order.customer_id}`
    )
    await shop.cancel(order)

    expect(await shop.tablesMentioning(guest.email)).toEqual([])
    expect(await pointsOf({ id })).toBe(0)
  })
})

describe("waiting points", () => {
  it("age, and count as liability once, before and after a claim", async () => {
    const email = newAddress()
    const before = await report()
    await giveToAddress(email, 100)
    await giveToAddress(email, 40, { expires_at: clock.inDays(1) })
    const waiting = await report()
    expect(waiting.liability).toBeCloseTo(before.liability + 1.4)

    await merge(await shop.shopper(), email)
    const { earned, adjusted, closing, liability } = waiting
    expect(await report()).toMatchObject({ earned, adjusted, closing, liability })

    await giveToAddress(email, 7, { expires_at: clock.inDays(1) })
    await giveToAddress(email, 3)
    clock.advance({ days: 2 })
    expect(await waitingFor(email)).toMatchObject({ email, points: 3 })
  })

  it("make no customer, member or event, and cannot be spent", async () => {
    const email = newAddress()
    const members = () => shop.admin.get("/admin/loyalty/accounts?order=-created_at&limit=1")
    const before = await members()

    const { waiting } = await giveToAddress(email, 5_000)

    expect(shop.events.log.filter(({ name }) => /^(loyalty|customer)\./.test(name))).toEqual([])
    expect(await members()).toEqual(before)
    expect(await shop.admin.get("/admin/loyalty/exports/accounts")).not.toContain(waiting.id)
    expect(await shop.sql("select from customer where email = ?", email)).toEqual([])
    await expectStatus(shop.recordPurchase(waiting, 10), 404)
  })

  it("are given once for a key, and taken no further than there are any", async () => {
    const [email, idempotency_key] = [newAddress(), unique("key")]
    await expectRefusal(giveToAddress(email, -1), "insufficient_points")
    await expectRefusal(giveToAddress("ann at example.com", 5), "invalid_request", /email/)

    await giveToAddress(email, 70, { idempotency_key })
    await giveToAddress(email, 70, { idempotency_key })
    await expectRefusal(giveToAddress(email, -71), "insufficient_points")

    expect((await giveToAddress(email, -20)).waiting.points).toBe(50)
  })

  it("lose their address and reasons when staff erase it, or its last customer is deleted", async () => {
    const [asked, guest, reason] = [newAddress(), await guestRecord(), unique("Reason")]
    const { waiting } = await giveToAddress(asked, 70, { reason })
    await giveToAddress(guest.email, 70, { reason })

    await shop.admin.delete(`${WAITING}/${waiting.id}`)
    await deleteCustomer(await register(guest.email))
    expect(await waitingFor(guest.email)).toMatchObject({ points: 70 })
    await deleteCustomer(guest)

    for (const text of [asked, guest.email, reason]) {
      expect(await shop.tablesMentioning(text)).toEqual([])
    }
    // The sweep erases the same customers again, and must leave what has come since.
    clock.advance({ minutes: 1 })
    await giveToAddress(guest.email, 5)
    await shop.sweep()
    expect(await waitingFor(guest.email)).toMatchObject({ points: 5 })
  })

  it("are erased with the customer they were handed to", async () => {
    const [email, ann, reason] = [newAddress(), await register(), unique("Reason")]
    await giveToAddress(email, 70, { reason })
    await merge(ann, email)

    await deleteCustomer(ann)

    expect([await shop.tablesMentioning(email), await shop.tablesMentioning(reason)]).toEqual([
      [],
      [],
    ])
  })
})
