import { expectRefusal, shop } from "../support"
import { addGroup } from "../support/members"
import { addTier, expectTier } from "../support/tiers"

const codesOf = (cart) => cart.promotions.map(({ code }) => code).sort()

/** A tier whose members get so many percent off. */
async function tierWith(name: string, from: number, percent: number) {
  const { id, code } = await shop.catalog.promotion({ percent })
  return { ...(await addTier(name, from, { promo_id: id })), code }
}

async function memberWith(spend: number, fields = {}) {
  const shopper = await shop.shopper(fields)
  return Object.assign(shopper, { purchase: await shop.recordPurchase(shopper, spend) })
}

describe("the promotion", () => {
  it("is on a member's cart in the very response that creates or fills it", async () => {
    const { code } = await tierWith("Silver", 100, 10)
    const member = await memberWith(100)

    const full = await member.cart([{ price: 50 }])
    const filled = await (await member.cart([])).add({ price: 50 })

    expect([full.data.total, filled.total]).toEqual([45, 45])
    expect(codesOf(full.data)).toEqual([code])
    expect((await full.checkout()).total).toBe(45)
  })

  it("comes with a member who takes a cart over, and goes when another does", async () => {
    await tierWith("Silver", 100, 10)
    const cart = await shop.guest().cart([{ price: 50 }])
    const takeOver = async ({ api }) => (await api.post(`${cart.path}/customer`)).cart.total

    expect(await takeOver(await memberWith(100))).toBe(45)
    expect(await takeOver(await shop.shopper())).toBe(50)
  })

  it("is swapped on an open cart when the customer reaches Gold", async () => {
    await tierWith("Silver", 100, 10)
    const gold = await tierWith("Gold", 300, 20)
    const member = await memberWith(100)
    const cart = await member.cart([{ price: 50 }])
    const body = { cart_id: cart.id }
    const { id } = (await cart.api.post("/store/payment-collections", body)).payment_collection

    await member.buy([{ price: 250 }])

    expect(codesOf(await cart.read())).toEqual([gold.code])
    const { amount } = await shop.container.resolve("payment").retrievePaymentCollection(id)
    expect([cart.data.total, amount]).toEqual([40, 40])
    expect((await cart.checkout()).total).toBe(40)
  })

  it.each([
    { spend: 1, total: 50 },
    { spend: 100, total: 45 },
  ])("of a better tier leaves a started payment of $total alone", async ({ spend, total }) => {
    await tierWith("Silver", 100, 10)
    await tierWith("Gold", 300, 20)
    const member = await memberWith(spend)
    const cart = await member.cart([{ price: 50 }])
    await cart.startPayment()

    await shop.recordPurchase(member, 300)
    await expectTier(member, "Gold")
    await cart.update({ billing_address: { city: "Bath" } })

    expect((await cart.complete()).total).toBe(total)
  })

  it("of a better tier comes with the change that ends a started payment anyway", async () => {
    await tierWith("Silver", 100, 10)
    await tierWith("Gold", 300, 20)
    const member = await memberWith(100)
    const cart = await member.cart([{ price: 50 }])
    await cart.startPayment()
    await shop.recordPurchase(member, 300)

    expect((await cart.setQuantity(cart.line(50), 2)).total).toBe(80)
  })

  it("comes to a member who signs in after a payment was started, and goes with the tier", async () => {
    await tierWith("Silver", 100, 10)
    const member = await memberWith(100)
    const cart = await shop.guest().cart([{ price: 50 }])
    await cart.startPayment()

    expect((await member.api.post(`${cart.path}/customer`)).cart.total).toBe(45)

    await cart.startPayment()
    await shop.refundPurchase(member.purchase, 100)
    expect((await cart.read()).total).toBe(50)
  })

  it("leaves the shopper's own code and points on the cart", async () => {
    const silver = await tierWith("Silver", 100, 10)
    const shopper = await shop.shopper({ points: 9_500 })
    const cart = await shopper.cart([{ price: 100 }], { promotion: { amount: 5 }, points: 9_500 })
    const [own] = codesOf(cart.data)

    const purchase = await shop.recordPurchase(shopper, 100)
    expect(codesOf(await cart.read())).toEqual([own, silver.code].sort())
    expect([cart.data.total, (await cart.redemption()).points.redeemed]).toEqual([0, 8_500])

    await shop.refundPurchase(purchase, 100)
    expect(codesOf(await cart.read())).toEqual([own])
  })

  it("is swapped when the tier gets another, and goes with a deleted tier", async () => {
    const silver = await tierWith("Silver", 100, 10)
    const cart = await (await memberWith(100)).cart([{ price: 50 }])
    const next = await shop.catalog.promotion({ percent: 30 })

    await shop.admin.post(`/admin/tiers/${silver.id}`, { promo_id: next.id })
    expect(codesOf(await cart.read())).toEqual([next.code])

    await shop.admin.delete(`/admin/tiers/${silver.id}`)
    expect((await cart.read()).total).toBe(50)
  })

  it("is refused to guests, to customers with no tier and to other tiers", async () => {
    const { code } = await tierWith("Silver", 100, 10)
    await tierWith("Gold", 300, 20)

    for (const shopper of [shop.guest(), await shop.shopper(), await memberWith(300)]) {
      const cart = await shopper.cart([{ price: 50 }])
      const body = { region_id: cart.data.region_id, promo_codes: [code] }
      const refusal = ["tier_promotion_members_only", new RegExp(code)] as const
      await expectRefusal(cart.promote(code), ...refusal)
      await expectRefusal(cart.update({ promo_codes: [code] }), ...refusal)
      await expectRefusal(shopper.api.post("/store/carts", body), ...refusal)
      expect(codesOf(await cart.read())).not.toContain(code)
    }
  })

  it("is refused at checkout once the tier is gone, and the next try works", async () => {
    await tierWith("Silver", 100, 10)
    const member = await memberWith(100)
    const cart = await member.cart([{ price: 50 }])
    // Too old for a change of tier to go looking for it.
    await shop.sql("update cart set updated_at = '2001-01-01' where id = ?", cart.id)
    await shop.refundPurchase(member.purchase, 100)

    await expectRefusal(cart.checkout(), "tier_promotion_members_only")

    await cart.read()
    expect((await cart.checkout()).total).toBe(50)
  })

  it("answers a repeated checkout with its order, though that order changed the tier", async () => {
    await tierWith("Silver", 100, 10)
    await tierWith("Gold", 300, 20)
    const member = await memberWith(100)
    const cart = await member.cart([{ price: 250 }])
    const order = await cart.checkout()
    await expectTier(member, "Gold")

    expect(await cart.complete()).toMatchObject({ id: order.id, total: 225 })
  })

  it("may be shared by two tiers", async () => {
    const { promo_id, code } = await tierWith("Silver", 100, 10)
    await addTier("Gold", 300, { promo_id })
    const member = await memberWith(100)
    const cart = await member.cart([{ price: 50 }])

    await shop.recordPurchase(member, 200)

    expect((await cart.promote(code)).total).toBe(45)
    expect((await cart.checkout()).total).toBe(45)
  })

  it("is skipped while inactive and once deleted", async () => {
    const { id, promo_id } = await tierWith("Silver", 100, 10)
    const member = await memberWith(100)
    const cart = await member.cart([{ price: 50 }])

    await shop.admin.post(`/admin/promotions/${promo_id}`, { status: "inactive" })
    expect((await member.cart([{ price: 50 }])).data.total).toBe(50)

    await shop.admin.delete(`/admin/promotions/${promo_id}`)
    expect((await member.buy([{ price: 50 }])).total).toBe(50)
    expect((await cart.setQuantity(cart.line(50), 2)).total).toBe(100)
    await shop.admin.post(`/admin/tiers/${id}`, { name: "Still editable", promo_id })
  })

  it("cannot be automatic, and blocks nobody's checkout if it is made so later", async () => {
    const { promo_id } = await tierWith("Silver", 100, 10)
    await shop.admin.post(`/admin/promotions/${promo_id}`, { is_automatic: true })
    shop.afterTest(() => shop.admin.delete(`/admin/promotions/${promo_id}`))

    await expectRefusal(
      addTier("Gold", 300, { promo_id }),
      "tier_promotion_automatic",
      /every customer/
    )
    expect((await shop.guest().buy([{ price: 50 }])).total).toBe(45)
  })

  it("is put back by the subscriber on a cart that lacks it", async () => {
    const { code } = await tierWith("Silver", 100, 10)
    const cart = await (await memberWith(100)).cart([{ price: 50 }])
    expect((await cart.removePromotions()).total).toBe(50)

    await shop.events.deliver([{ name: "cart.updated", data: { id: cart.id } }])

    expect(codesOf(await cart.read())).toEqual([code])
  })

  it("never has a subscriber take the lock of a cart that it would not change", async () => {
    const { id } = await shop.catalog.promotion({ percent: 100, on: "shipping_methods" })
    await addTier("Silver", 100, { promo_id: id })
    await tierWith("Gold", 300, 20)
    const { events } = await shop.events.withhold(async () => {
      for (const spend of [1, 100, 300]) await (await memberWith(spend)).cart([{ price: 50 }])
    })
    const cartEvents = events.filter(({ name }) => name.startsWith("cart."))
    const acquire = jest.spyOn(
      shop.container.resolve("locking").providerService_,
      "retrieveProviderRegistration"
    )
    shop.afterTest(() => acquire.mockRestore())

    await shop.events.deliver(cartEvents)

    expect(cartEvents.filter(({ name }) => name === "cart.created")).toHaveLength(3)
    expect(acquire).not.toHaveBeenCalled()
    await shop
      .guest()
      .cart([{ price: 50 }])
      .then((cart) => cart.add({ price: 50 }))
    expect(acquire).toHaveBeenCalled()
  })

  it("waits for a cart's lock when the tier changes during the shopper's request", async () => {
    await tierWith("Silver", 100, 10)
    const shopper = await shop.shopper()
    const cart = await shopper.cart([{ price: 50 }])
    const locking = shop.container.resolve("locking")
    await locking.acquire(cart.id)
    setTimeout(() => locking.release(cart.id), 500)

    await shop.recordPurchase(shopper, 100)

    expect((await cart.setQuantity(cart.line(50), 2)).total).toBe(90)
  })
})

describe("the customer group", () => {
  const groupsOf = async ({ id }) =>
    (await shop.admin.get(`/admin/customers/${id}?fields=groups.id`)).customer.groups.map(
      (it) => it.id
    )

  it("follows the tier, and the tier's choice of group", async () => {
    const [first, second, third] = [await addGroup(), await addGroup(), await addGroup()]
    await addTier("Silver", 100, { customer_group_id: first })
    const gold = await addTier("Gold", 300, { customer_group_id: second })
    const member = await memberWith(100)
    expect(await groupsOf(member)).toEqual([first])

    await shop.recordPurchase(member, 200)
    expect(await groupsOf(member)).toEqual([second])

    await shop.admin.post(`/admin/tiers/${gold.id}`, { customer_group_id: third })
    expect(await groupsOf(member)).toEqual([third])

    await shop.admin.delete(`/admin/customer-groups/${first}`)
    await shop.refundPurchase(member.purchase, 100)
    expect(await groupsOf(member)).toEqual([])
    await expectTier(member, "Silver")
  })

  describe("with prices of its own", () => {
    const item = { price: 50, name: "Teapot" }

    async function tierPaying(name: string, from: number, amount: number) {
      const group = await addGroup()
      await addTier(name, from, { customer_group_id: group })
      const { id: variant_id } = await shop.catalog.variant(item)
      await shop.admin.post("/admin/price-lists", {
        title: name,
        description: name,
        status: "active",
        rules: { "customer.groups.id": [group] },
        prices: [{ variant_id, currency_code: "usd", amount }],
      })
    }

    it("takes a lost tier's 40.00 off every cart, however old or far along", async () => {
      await tierPaying("Silver", 100, 40)
      const member = await memberWith(100)
      const [old, paying] = [await member.cart([item]), await member.cart([item])]
      expect([old.data.total, paying.data.total]).toEqual([40, 40])
      await shop.sql("update cart set updated_at = '2001-01-01' where id = ?", old.id)
      await paying.startPayment()

      await shop.refundPurchase(member.purchase, 100)

      expect([(await old.read()).total, (await paying.read()).total]).toEqual([50, 50])
    })

    it("gives a better tier's 30.00 to an open cart, and leaves a started payment alone", async () => {
      await tierPaying("Silver", 100, 40)
      await tierPaying("Gold", 300, 30)
      const member = await memberWith(100)
      const [open, paying] = [await member.cart([item]), await member.cart([item])]
      await paying.startPayment()

      await shop.recordPurchase(member, 200)

      expect((await open.read()).total).toBe(30)
      expect((await paying.complete()).total).toBe(40)
    })
  })

  it("keeps a customer whom staff put there", async () => {
    const group = await addGroup()
    await addTier("Silver", 100, { customer_group_id: group })
    const shopper = await shop.shopper()
    await shop.admin.post(`/admin/customer-groups/${group}/customers`, { add: [shopper.id] })

    await shop.refundPurchase(await shop.recordPurchase(shopper, 100), 100)

    expect(await groupsOf(shopper)).toEqual([group])
  })
})
