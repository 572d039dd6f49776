import { clock, shop } from "../support"

async function shopperWithLots(...lots: { points: number; days?: number }[]) {
  const shopper = await shop.shopper()
  for (const { points, days } of lots) {
    await shop.adjust(shopper, points, { expires_at: days && clock.inDays(days) })
  }
  return shopper
}

it("spends points given by staff and points earned alike", async () => {
  const shopper = await shop.shopper({ points: 500 })
  await shop.recordPurchase(shopper, 500)

  await shopper.buy([{ price: 8 }], { points: 800 })

  await shopper.expectBalance(200)
})

it("spends the soonest to expire first, and hides the rest of them before any sweep", async () => {
  const shopper = await shopperWithLots({ points: 50, days: 90 }, { points: 100, days: 30 })
  await shopper.buy([{ price: 1 }], { points: 80 })
  expect((await shopper.account()).next_expiry.points).toBe(20)

  clock.advance({ days: 31 })
  expect(await shopper.account()).toMatchObject({ points: 50, next_expiry: { points: 50 } })

  await shop.sweep()
  await shopper.expectHistory(["adjust", 50], ["adjust", 100], ["redeem", -80], ["expire", -20])
})

it("expires by age, counted from when the purchase happened", async () => {
  await shop.setProgram({ expiry: { mode: "age", days: 30 } })
  const shopper = await shop.shopper()
  await shop.recordPurchase(shopper, 100, { occurred_at: clock.inDays(-20) })
  await shop.recordPurchase(shopper, 7, { occurred_at: clock.inDays(-31) })
  await shop.recordPurchase(shopper, 50)

  clock.advance({ days: 9 })
  await shopper.expectBalance(150)
  clock.advance({ days: 1 })
  await shopper.expectBalance(50)
})

it("expires through inactivity, which each purchase postpones", async () => {
  await shop.setProgram({ expiry: { mode: "inactivity", days: 30 } })
  const shopper = await shop.shopper()
  await shop.recordPurchase(shopper, 100)
  clock.advance({ days: 29 })
  await shop.recordPurchase(shopper, 50)

  clock.advance({ days: 29 })
  await shopper.expectBalance(150)
  clock.advance({ days: 1 })
  await shopper.expectBalance(0)

  await shop.recordPurchase(shopper, 5)
  await shopper.expectBalance(5)
})

it("expires at the end of a calendar day in the program's time zone", async () => {
  const year = clock.nextYear()
  await shop.setProgram({
    expiry: { mode: "calendar", month: 6, day: 30 },
    time_zone: "Asia/Tokyo",
  })
  const shopper = await shop.shopper()

  clock.moveTo(`${year}-06-30T23:58+09:00`)
  await shop.recordPurchase(shopper, 100)
  expect((await shopper.account()).next_expiry).toEqual({
    points: 100,
    expires_at: `${year}-06-30T15:00:00.000Z`,
  })

  clock.moveTo(`${year}-07-01T00:00+09:00`)
  await shop.recordPurchase(shopper, 50)
  expect(await shopper.account()).toMatchObject({
    points: 50,
    next_expiry: { expires_at: `${year + 1}-06-30T15:00:00.000Z` },
  })
})

it.each([{ expiry: { mode: "age", days: 60 } }, { expiry: { mode: "inactivity", days: 60 } }])(
  "counts $expiry.mode in local days across a change of the clocks",
  async ({ expiry }) => {
    const year = clock.nextYear()
    await shop.setProgram({ expiry, time_zone: "Europe/Berlin" })
    const shopper = await shop.shopper()
    clock.moveTo(`${year}-03-02T00:00Z`)

    await shop.recordPurchase(shopper, 100, { occurred_at: `${year}-03-01T12:00:00+01:00` })

    const { expires_at } = (await shopper.account()).next_expiry
    expect(new Date(expires_at)).toEqual(new Date(`${year}-04-30T12:00+02:00`))
  }
)

it("takes back from the purchase's own lot first", async () => {
  const shopper = await shopperWithLots({ points: 100, days: 10 })
  const purchase = await shop.recordPurchase(shopper, 100)

  await shop.refundPurchase(purchase, 100)

  expect(await shopper.account()).toMatchObject({ points: 100, next_expiry: { points: 100 } })
})

it("does not take expired points a second time", async () => {
  await shop.setProgram({ expiry: { mode: "age", days: 30 } })
  const shopper = await shop.shopper()
  const purchase = await shop.recordPurchase(shopper, 100)
  await shop.adjust(shopper, -30)
  clock.advance({ days: 31 })
  await shop.adjust(shopper, 500)

  await shop.refundPurchase(purchase, 100)

  await shopper.expectBalance(470)
})

it("gives points that come back their old end, but at least 30 days", async () => {
  const shopper = await shopperWithLots({ points: 100, days: 5 }, { points: 200, days: 90 })
  const order = await shopper.buy([{ price: 3 }], { points: 300 })
  clock.advance({ days: 10 })

  await shop.cancel(order)

  for (const [days, balance] of [
    [29, 300],
    [1, 200],
    [49, 200],
    [1, 0],
  ]) {
    clock.advance({ days })
    await shopper.expectBalance(balance)
  }
})

it("counts a cancelled order as no activity", async () => {
  await shop.setProgram({ expiry: { mode: "inactivity", days: 365 } })
  const shopper = await shop.shopper()
  await shop.recordPurchase(shopper, 100)
  const { next_expiry } = await shopper.account()
  clock.advance({ days: 360 })

  const order = await shopper.buy([{ price: 10 }])
  expect((await shopper.account()).next_expiry).not.toEqual(next_expiry)
  await shop.cancel(order)

  expect(await shopper.account()).toMatchObject({ points: 100, next_expiry })
})
