import { shop } from "../support"

it("earns on a guest's order once it is transferred to an account", async () => {
  const shopper = await shop.shopper()
  const order = await shop.guest().buy([{ price: 100 }])
  await shop.refund(order, 30)
  await shop.sweep()
  expect(await shop.sql("select id from loyalty_entry where order_id = ?", order.id)).toEqual([])

  await shop.transfer(order, shopper)
  await shop.sweep()

  await shopper.expectBalance(70)
})

it("moves earned points with an order, and gives spent ones back to their spender", async () => {
  const [first, second] = [await shop.shopper({ points: 1_000 }), await shop.shopper()]
  const order = await first.buy([{ price: 100 }], { points: 1_000 })

  await shop.transfer(order, second)
  await shop.sweep()
  await first.expectBalance(0)
  await second.expectBalance(90)

  await shop.cancel(order)
  await first.expectBalance(1_000)
  await second.expectBalance(0)
})

it("earns on a draft only once it is converted", async () => {
  const shopper = await shop.shopper()
  const draft = await shop.draft(shopper, [{ price: 100 }])
  await shop.sweep()
  await shopper.expectBalance(0)

  await shop.convert(draft)

  await shopper.expectBalance(100)
})

it("keeps a deleted customer's entries, with nothing personal, and still takes back", async () => {
  const shopper = await shop.shopper({ points: 500, first_name: "Wilhelmina" })
  const order = await shopper.buy([{ price: 100 }], { points: 200 })

  await shop.container.resolve("customer").softDeleteCustomers([shopper.id])
  await shop.events.deliver([{ name: "customer.deleted", data: { id: shopper.id } }])
  await shop.cancel(order)

  expect((await shop.sweep()).failures).toEqual([])
  expect(
    await shop.sql(
      "select count(*)::int, sum(points)::int from loyalty_entry where customer_id = ?",
      shopper.id
    )
  ).toEqual([{ count: 5, sum: 500 }])
  expect(await shop.tablesMentioning(shopper.email)).toEqual([])
  expect(await shop.tablesMentioning("Wilhelmina")).toEqual([])
})

it("takes earned points back when an order is handed to a guest", async () => {
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 100 }])

  await shop.admin.post(`/admin/orders/${order.id}/transfer/guest`, { email: shop.guest().email })

  await shopper.expectBalance(0)
})

it("earns on a draft from before the install that is converted after it", async () => {
  const shopper = await shop.shopper()
  const draft = await shop.draft(shopper, [{ price: 100 }])
  await shop.sql(`update "order" set created_at = '2020-01-01' where id = ?`, draft.id)

  await shop.convert(draft)

  await shopper.expectBalance(100)
})

it("finds a converted draft whose event was lost", async () => {
  const shopper = await shop.shopper()
  const draft = await shop.draft(shopper, [{ price: 100 }])
  await shop.sweep()

  await shop.events.drop(() => shop.convert(draft))
  await shop.sweep()

  await shopper.expectBalance(100)
})
