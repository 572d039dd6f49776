import { clock, expectRefusal, shop } from "../support"
import { addTier, expectTier, membership, nextTier, setWindow, tierEvents } from "../support/tiers"

const iso = (time: string) => new Date(time).toISOString()

async function tierAt(shopper, time: string) {
  clock.moveTo(time)
  await shop.sweep({ wait: false })
  return (await membership(shopper)).tier?.name ?? null
}

it("never ends a lifetime tier", async () => {
  await shop.setProgram({ time_zone: "Pacific/Auckland" })
  await addTier("Silver", 100)
  const shopper = await shop.shopper()
  await shop.recordPurchase(shopper, 99.99, { occurred_at: "1999-12-31T23:59:59+13:00" })
  await expectTier(shopper, null)
  await shop.recordPurchase(shopper, 0.01)

  expect(await tierAt(shopper, `${clock.nextYear() + 3}-01-01T00:00:00+13:00`)).toBe("Silver")
})

it("ends a rolling window at the same New York time, across a clock change", async () => {
  const year = clock.nextYear()
  await shop.setProgram({ time_zone: "America/New_York" })
  await setWindow({ window: "rolling", window_days: 30 })
  const silver = await addTier("Silver", 100, { earn_multiplier: 2 })
  const shopper = await shop.shopper()
  clock.moveTo(`${year}-03-05T00:00:00Z`)
  await shop.recordPurchase(shopper, 80, { occurred_at: `${year}-03-01T10:00:00-05:00` })
  await shop.recordPurchase(shopper, 30)
  const expires_at = iso(`${year}-03-31T10:00:00-04:00`)
  expect(await nextTier(shopper)).toMatchObject({ expires_at, amount_to_keep: 70 })

  await tierAt(shopper, `${year}-03-17T09:59:00-04:00`)
  expect(tierEvents("lapsing", shopper)).toEqual([])
  await tierAt(shopper, `${year}-03-17T10:00:00-04:00`)
  expect(await tierAt(shopper, `${year}-03-31T09:59:00-04:00`)).toBe("Silver")
  expect(tierEvents("lapsing", shopper)).toEqual([
    { customer_id: shopper.id, tier_id: silver.id, expires_at, next_tier_id: null },
  ])

  // No sweep has run since the end, and the tier is gone all the same.
  clock.moveTo(expires_at)
  expect(await nextTier(shopper)).toMatchObject({ current_tier: null, current_purchase_value: 30 })
  expect((await shop.recordPurchase(shopper, 10)).earned_points).toBe(10)
  await expectTier(shopper, null)
  expect((await membership(shopper)).history[0]).toMatchObject({
    reason: "lapsed",
    occurred_at: expires_at,
  })
})

it("counts a calendar year in Tokyo, and keeps its tier to the end of the next", async () => {
  const year = clock.nextYear()
  await shop.setProgram({ time_zone: "Asia/Tokyo" })
  await setWindow({ window: "calendar_year" })
  await addTier("Silver", 100)
  const [inTime, late] = [await shop.shopper(), await shop.shopper()]
  clock.moveTo(`${year + 1}-01-02T00:00:00Z`)
  for (const shopper of [inTime, late]) {
    await shop.recordPurchase(shopper, 60, { occurred_at: `${year}-01-01T00:00:00+09:00` })
  }
  await shop.recordPurchase(inTime, 40, { occurred_at: `${year}-12-31T23:59:59+09:00` })
  await shop.recordPurchase(late, 40, { occurred_at: `${year + 1}-01-01T00:00:00+09:00` })

  await expectTier(late, null)
  expect(await nextTier(inTime)).toMatchObject({ current_purchase_value: 0, amount_to_keep: 100 })
  expect(await tierAt(inTime, `${year + 1}-12-31T23:59:00+09:00`)).toBe("Silver")
  expect(await tierAt(inTime, `${year + 2}-01-01T00:00:00+09:00`)).toBeNull()
  await expectTier(inTime, null)
  expect(tierEvents("lost", inTime)).toMatchObject([{ reason: "lapsed" }])
})

it("gives days of grace to aged spend, and none to a refund", async () => {
  await setWindow({ window: "rolling", window_days: 30, grace_days: 5 })
  await addTier("Silver", 100)
  const [kept, refunded] = [await shop.shopper(), await shop.shopper()]
  await shop.recordPurchase(kept, 100)
  const purchase = await shop.recordPurchase(refunded, 100)

  expect(await tierAt(kept, clock.inDays(34.9))).toBe("Silver")
  await shop.refundPurchase(purchase, 1)
  await expectTier(refunded, null)
  expect(await tierAt(kept, clock.inDays(0.1))).toBeNull()
})

it("counts its notices and its lapses in the sweep", async () => {
  await setWindow({ window: "rolling", window_days: 30 })
  await addTier("Silver", 77_000)
  await shop.recordPurchase(await shop.shopper(), 77_000)

  clock.advance({ days: 20 })
  expect(await shop.sweep()).toMatchObject({ tier_notices: 1, tiers_lapsed: 0 })
  clock.advance({ days: 10 })
  expect(await shop.sweep()).toMatchObject({ tier_notices: 0, tiers_lapsed: 1 })
})

it("reassigns customers when the window or the time zone changes", async () => {
  const year = clock.nextYear() - 1
  await addTier("Silver", 100)
  const shopper = await shop.shopper()
  await shop.recordPurchase(shopper, 100, { occurred_at: `${year - 2}-12-31T20:00:00Z` })

  await setWindow({ window: "calendar_year" })
  await expectTier(shopper, null)

  await shop.setProgram({ time_zone: "Asia/Tokyo" })
  await expectTier(shopper, "Silver")
})

it("refuses a window that makes no sense, and changes only the fields sent", async () => {
  await expectRefusal(setWindow({ window: "rolling" }), "invalid_request", /window_days/)
  await expectRefusal(setWindow({ window: "weekly" }), "invalid_request", /window/)
  await expectRefusal(setWindow({ grace_days: -1 }), "invalid_request", /grace_days/)
  await setWindow({ window: "rolling", window_days: 90 })
  expect(await setWindow({ grace_days: 7 })).toMatchObject({
    window: "rolling",
    window_days: 90,
    grace_days: 7,
  })
})
