import { expectRefusal, shop, unique } from "../support"
import { createReward, gives, grant, voucherStates } from "../support/rewards"

/** In lower case, with a space and a phone's long dash in place of the dashes. */
const typed = ({ code }) => ` ${code.toLowerCase().replace("-", " ").replace("-", "–")} `

const previewCart = async (shopper, cart, redeem) =>
  (await shopper.api.post(`/store/carts/${cart.id}/redeem/preview`, { redeem })).preview

const applyToCart = (shopper, cart, redeem) =>
  shopper.api.post(`/store/carts/${cart.id}/redeem`, { redeem })

const previewOrder = async (shopper, redeem) =>
  (
    await shopper.api.put("/store/redeem/preview", {
      order: { currency_code: "usd", value: 40, redeem },
    })
  ).order

const changeCustomer = ({ id }, fields) => shop.admin.post(`/admin/customers/${id}`, fields)

describe("a voucher's code in a redeem entry", () => {
  it("takes 5.00 off a cart however it is typed, and only once", async () => {
    const shopper = await shop.shopper()
    const voucher = await grant(shopper, await createReward())
    const cart = await shopper.cart([{ price: 40 }])
    const entry = { voucher_code: typed(voucher) }

    const twice = await previewCart(shopper, cart, [entry, { voucher_id: voucher.id }])
    expect(twice).toMatchObject({
      total: 35,
      redeem: [{ voucher_id: voucher.id, discount: 5 }, { error_code: "voucher_used" }],
    })
    await applyToCart(shopper, cart, [entry])

    expect((await cart.checkout()).total).toBe(35)
    expect(await voucherStates(shopper)).toEqual(["used"])
  })

  it("keeps a free product's line when the code is sent again", async () => {
    const shopper = await shop.shopper()
    const benefit = gives(await shop.catalog.variant({ price: 8 }))
    const redeem = [{ voucher_code: (await grant(shopper, await createReward({ benefit }))).code }]
    const cart = await shopper.cart([{ price: 40 }])
    const lineIds = async () =>
      (await applyToCart(shopper, cart, redeem)).cart.items.map(({ id }) => id).sort()

    const first = await lineIds()

    expect([first.length, await lineIds()]).toEqual([2, first])
  })

  it("uses the named voucher at a till, and then says that it is used", async () => {
    const shopper = await shop.shopper()
    const reward = await createReward()
    const [, second] = [await grant(shopper, reward), await grant(shopper, reward)]
    const redeem = [{ voucher_code: typed(second) }]

    const order = await previewOrder(shopper, redeem)
    const body = { external_id: unique("receipt"), customer_id: shopper.id, order }
    const { purchase } = await shop.admin.post("/admin/loyalty/purchases", body)

    expect(order).toMatchObject({ redeem, redemptions_result: { value: 35 } })
    expect(purchase).toMatchObject({ spend: 35, rewards: [{ voucher_id: second.id }] })
    expect((await previewOrder(shopper, redeem)).redemptions_result.redeemed).toMatchObject([
      { error_code: "voucher_used" },
    ])
  })

  it("refuses another customer's code just as an unknown one, and spends no points instead", async () => {
    const [owner, other] = [await shop.shopper(), await shop.shopper({ points: 500 })]
    const reward = await createReward()
    const { code } = await grant(owner, reward)
    const cart = await other.cart([{ price: 40 }])
    const answersTo = async (voucher_code: string) => {
      const redeem = [{ voucher_code }]
      const answers = [await previewCart(other, cart, redeem), await previewOrder(other, redeem)]
      await expectRefusal(applyToCart(other, cart, redeem), "reward_not_found", /with that code/)
      return JSON.parse(JSON.stringify(answers).replaceAll(voucher_code, "the code"))
    }

    const unknown = await answersTo("0000-0000-0000-0000")

    expect(await answersTo(code)).toEqual(unknown)
    expect(unknown).toMatchObject([
      { total: 40 },
      { redemptions_result: { value: 40, redeemed: [{ error_code: "reward_not_found" }] } },
    ])
    for (const entry of [
      { voucher_code: "points" },
      { voucher_code: " - " },
      { voucher_code: code, reward_id: reward.id },
    ]) {
      await expectRefusal(applyToCart(other, cart, [entry]), "reward_not_found")
      expect((await previewOrder(other, [entry])).redemptions_result.value).toBe(40)
    }
  })
})

it("finds vouchers by part of a code, and by a customer's name or email", async () => {
  const [ada, other] = [await shop.shopper(), await shop.shopper()]
  await changeCustomer(ada, { first_name: "Ada", last_name: "Quillfeather" })
  const reward = await createReward()
  const [own, others] = [await grant(ada, reward), await grant(other, reward)]
  const found = async (q: string, more = {}) => {
    const query = new URLSearchParams({ q, reward_id: reward.id, ...more })
    const { vouchers, count } = await shop.admin.get(`/admin/loyalty/vouchers?${query}`)
    expect(count).toBe(vouchers.length)
    return vouchers.map(({ id }) => id)
  }

  expect(await found(others.code.slice(2, 12).toLowerCase())).toEqual([others.id])
  expect(await found(own.code.replaceAll("-", "").slice(-7))).toEqual([own.id])
  expect(await found("quillfeather ADA")).toEqual([own.id])
  expect(await found(other.email.toUpperCase())).toEqual([others.id])
  expect(await found("Quillfeather", { state: "used" })).toEqual([])
  expect([await found("%"), await found("---")]).toEqual([[], []])
  expect(await found(" ")).toHaveLength(2)
})

describe("the counter's lookup", () => {
  const lookUp = (q: string) =>
    shop.admin.get(`/admin/loyalty/lookup?${new URLSearchParams({ q })}`)
  const found = async (q: string) => (await lookUp(q)).customers.map(({ id }) => id)

  it("finds a customer by their whole address, their id or a voucher's code", async () => {
    const shopper = await shop.shopper()
    const voucher = await grant(shopper, await createReward())

    expect(await found(` ${shopper.email.toUpperCase()} `)).toEqual([shopper.id])
    expect(await found(`CUS_${shopper.id.slice(4).toLowerCase()}`)).toEqual([shopper.id])
    expect(await lookUp(typed(voucher))).toMatchObject({
      customers: [{ id: shopper.id, email: shopper.email, has_account: true }],
      voucher: { id: voucher.id, state: "available" },
    })
    for (const part of [shopper.email.slice(1), voucher.code.slice(1), "%", "-"]) {
      expect(await lookUp(part)).toEqual({ customers: [], voucher: null })
    }
    await shop.container.resolve("customer").softDeleteCustomers([shopper.id])
    expect([await found(shopper.email), await found(voucher.code)]).toEqual([[], []])
  })

  it.each([
    [
      "+49 171 555 0142",
      ["0171/5550142", "00491715550142", "+49 (0)171-555 01 42"],
      "+43 171 5550142",
    ],
    ["(212) 555-0177", ["+1 212 555 0177", "1-212-555-0177", "555.0177"], "213 555 0177"],
    ["447700900561", ["07700 900561", "+44 7700 900561"], "900561"],
  ])("finds the phone number stored as %s", async (phone, spellings, another) => {
    const shopper = await shop.shopper()
    await changeCustomer(shopper, { phone })

    for (const q of spellings) expect([q, await found(q)]).toEqual([q, [shopper.id]])
    expect(await found(another)).toEqual([])
  })

  it("lists all who share a number, and a guest only if nobody is registered", async () => {
    const phone = "020 7946 0815"
    const email = `${unique("guest")}@example.com`
    const { customer: guest } = await shop.admin.post("/admin/customers", { email, phone })
    expect(await found(phone)).toEqual([guest.id])

    const couple = [await shop.shopper(), await shop.shopper()]
    for (const shopper of couple) await changeCustomer(shopper, { phone })

    expect((await found(phone)).sort()).toEqual(couple.map(({ id }) => id).sort())
  })
})
