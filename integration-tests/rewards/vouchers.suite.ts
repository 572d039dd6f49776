import { clock, expectRefusal, expectStatus, shop } from "../support"
import {
  buyVouchers,
  changeReward,
  createReward,
  grant,
  listed,
  ME,
  off,
  vouchersOf,
  voucherStates,
} from "../support/rewards"

const cancel = (shopper, { id }) => shopper.api.post(`${ME}/redemptions/${id}/cancel`)
const activate = (shopper, { id }) => shopper.api.post(`${ME}/vouchers/${id}/activate`)
const finalize = ({ id }) => shop.admin.post(`/admin/loyalty/vouchers/${id}/finalize`)

it("buys a set of vouchers with points, and returns it whole", async () => {
  const shopper = await shop.shopper({ points: 500 })
  const reward = await createReward({ point_cost: 300, voucher_count: 3, limits: { global: 1 } })

  const redemption = await buyVouchers(shopper, reward)

  expect(redemption).toMatchObject({ state: "unfulfilled", point_cost: 300, returnable: true })
  const codes = new Set(redemption.vouchers.map(({ code }) => code))
  expect([...codes]).toEqual(Array(3).fill(expect.stringMatching(/^([0-9A-Z]{4}-){3}[0-9A-Z]{4}$/)))
  await shopper.expectBalance(200)
  expect(await listed(shopper, reward)).toBeUndefined()

  expect((await cancel(shopper, redemption)).redemption).toMatchObject({ state: "canceled" })

  await shopper.expectHistory(["adjust", 500], ["redeem", -300], ["restore", 300])
  expect(await voucherStates(shopper)).toEqual(["canceled", "canceled", "canceled"])
  expect(await listed(shopper, reward)).toMatchObject({ fulfillment_count: 0 })
  await expectRefusal(cancel(shopper, redemption), "not_returnable", /already been returned/)
  await expectRefusal(finalize(redemption.vouchers[0]), "voucher_canceled")
})

it("sells a reward limited to 3 to three of ten customers at once", async () => {
  const reward = await createReward({ limits: { global: 3 } })
  const shoppers = await Promise.all(
    Array.from({ length: 10 }, () => shop.shopper({ points: 100 }))
  )

  const results = await Promise.allSettled(shoppers.map((shopper) => buyVouchers(shopper, reward)))

  expect(results.flatMap((it) => it.reason?.code ?? [])).toEqual(
    Array(7).fill("reward_unavailable")
  )
  const balances = await Promise.all(shoppers.map(async (it) => (await it.account()).points))
  expect(balances.sort()).toEqual([0, 0, 0, 100, 100, 100, 100, 100, 100, 100])
})

it.each(["external_id", "idempotency_key"])("redeems once for each %s", async (field) => {
  const [shopper, other] = [
    await shop.shopper({ points: 500 }),
    await shop.shopper({ points: 100 }),
  ]
  const [reward, second] = [await createReward(), await createReward()]
  const key = { [field]: "same" }

  const [a, b] = await Promise.all([1, 2].map(() => buyVouchers(shopper, reward, key)))

  expect(b).toEqual(a)
  await shopper.expectBalance(400)
  await expectRefusal(buyVouchers(shopper, second, key), "idempotency_conflict")
  expect((await buyVouchers(other, reward, key)).id).not.toBe(a.id)
})

it("reserves a voucher for its minutes, in which it cannot be returned", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const redemption = await buyVouchers(shopper, await createReward({ activation_minutes: 10 }))

  const { voucher } = await activate(shopper, redemption.vouchers[0])

  expect(voucher.state).toBe("active")
  expect(Math.round((Date.parse(voucher.reserved_until) - Date.now()) / 60_000)).toBe(10)
  expect((await shopper.api.get(`${ME}/redemptions/${redemption.id}`)).redemption).toMatchObject({
    returnable: false,
    reserved_until: voucher.reserved_until,
  })
  expect((await shopper.api.get(`${ME}/redemptions?returnable=true`)).count).toBe(0)
  await expectRefusal(cancel(shopper, redemption), "not_returnable", /reserved/)

  clock.advance({ minutes: 11 })
  expect(await vouchersOf(shopper, "state=available")).toMatchObject([{ reserved_until: null }])
  expect((await shopper.api.get(`${ME}/redemptions?returnable=true`)).count).toBe(1)
})

it("lets staff find a voucher by its code, however typed, and mark it used once", async () => {
  const shopper = await shop.shopper({ points: 200 })
  const redemption = await buyVouchers(shopper, await createReward({ voucher_count: 2 }))
  const [first, second] = redemption.vouchers
  const typed = first.code.toLowerCase().replaceAll("-", " ").replaceAll("0", "o")
  const found = await shop.admin.get(`/admin/loyalty/vouchers?code=${typed}`)
  expect(found.vouchers).toMatchObject([{ id: first.id, customer: { email: shopper.email } }])

  const results = await Promise.allSettled([finalize(first), finalize(first)])

  expect(results.map((it) => it.reason?.code ?? it.value.voucher.state).sort()).toEqual([
    "used",
    "voucher_used",
  ])
  await expectRefusal(cancel(shopper, redemption), "not_returnable", /used/)
  await finalize(second)
  expect((await shopper.api.get(`${ME}/redemptions?state=fulfilled`)).count).toBe(1)
})

it("announces a voucher's end once, and then refuses it", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const redemption = await buyVouchers(shopper, await createReward({ voucher_valid_days: 20 }))
  const [voucher] = redemption.vouchers

  clock.advance({ days: 10 })
  await shop.sweep()
  await shop.sweep()
  clock.advance({ days: 10 })

  const about = shop.events.log.filter(({ data }) => data?.voucher_id === voucher.id)
  expect(about.map(({ name }) => name)).toEqual([
    "loyalty.voucher_issued",
    "loyalty.voucher_expiring",
  ])
  expect(await vouchersOf(shopper, "state=expired")).toHaveLength(1)
  await expectRefusal(activate(shopper, voucher), "voucher_expired")
  await expectRefusal(finalize(voucher), "voucher_expired")
  await expectRefusal(cancel(shopper, redemption), "not_returnable", /expired/)
})

it("gives returned points no more time than they had", async () => {
  const shopper = await shop.shopper()
  await shop.adjust(shopper, 100, { expires_at: clock.inDays(5) })
  const redemption = await buyVouchers(shopper, await createReward())

  clock.advance({ days: 6 })
  await shop.admin.post(`/admin/loyalty/redemptions/${redemption.id}/cancel`)

  await shopper.expectHistory(["adjust", 100], ["redeem", -100], ["restore", 100], ["expire", -100])
})

it("leaves an issued voucher as it was when its reward changes", async () => {
  const shopper = await shop.shopper()
  const reward = await createReward({ name: "Five off" })
  await grant(shopper, reward)

  await changeReward(reward, { name: "One off", benefit: off(1) })

  expect(await vouchersOf(shopper)).toMatchObject([
    { reward: { name: "Five off", benefit: off(5) } },
  ])
  expect((await shopper.api.get(`${ME}/redemptions`)).count).toBe(0)
})

it("sells nothing while the program is off, and grants to nobody unknown", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await createReward()
  await shop.setProgram({ enabled: false })

  await expectRefusal(buyVouchers(shopper, reward), "program_disabled")
  await expectStatus(grant({ id: "cus_none" }, reward), 404)
})

it("has an audit that finds a wrong count and a voucher that outlives its redemption", async () => {
  const shopper = await shop.shopper({ points: 100 })
  const reward = await createReward()
  const redemption = await buyVouchers(shopper, reward)
  const cancelRow = "update loyalty_redemption set canceled_at = ? where id = ?"
  shop.afterTest(() => shop.sql(cancelRow, null, redemption.id))

  await shop.sql(cancelRow, new Date(), redemption.id)

  expect((await shop.audit()).problems.map(({ code }) => code)).toEqual([
    "reward_count_differs_from_redemptions",
    "redemption_differs_from_entries",
    "vouchers_differ_from_redemption",
  ])
})
