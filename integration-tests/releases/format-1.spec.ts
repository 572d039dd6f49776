import { LOYALTY_MODULE } from "../../src/modules/loyalty"
import { clock, shop } from "../support"
import { mailbox } from "../support/mailbox"
import { undo } from "../support/moving-in"
import { ME, use, voucherStates } from "../support/rewards"
import { SavedStore } from "./saved-store"
import { sourceOf } from "./surface/entries"

const store = new SavedStore("format-1")

/** The sweep has the checkouts of the others to finish. */
const SETTLED = store.names.filter((name) => !name.startsWith("held-"))

/** Sentences for people may be reworded. */
const WORDING = ["message", "error", "warnings"]

beforeAll(() => store.upgrade(), 600_000)
afterEach(() => shop.endTest())
afterAll(() => shop.close())

async function expectNothingMoved() {
  expect(await store.holdings(SETTLED)).toEqual(await store.savedHoldings(SETTLED))
}

// These tests tell one story, in order. The writer folder shows what each customer did before it.
describe("a store of format 1, upgraded", () => {
  it("gives the same answers, to which it may add fields", async () => {
    const [released, today] = [{}, {}]
    for (const { as, path, body } of store.answers) {
      const request = `${as ?? "staff"}: ${path}`
      released[request] = JSON.parse(JSON.stringify(body), (key, value) =>
        WORDING.includes(key) ? undefined : value
      )
      today[request] = await (as ? store.customer(as).api : shop.admin).get(path)
    }

    expect(today).toMatchObject(released)
  })

  it("has insights from its first request, which the summary then leaves as they are", async () => {
    const read = async () => (await shop.admin.get(`/admin/loyalty/insights?${query}`)).insights
    const query = `currency_code=usd&to=${clock.inDays(0)}`
    const first = await read()
    const [{ revenue }] = await shop.sql(
      `select sum(spend)::float as revenue from (
        select spend, currency_code from loyalty_purchase
        union all select spend, currency_code from loyalty_guest_order
      ) orders where currency_code = ?`,
      first.currency_code
    )

    await shop.container.resolve(LOYALTY_MODULE).summary.fold(10_000)

    expect(first).toMatchObject({ revenue, guests_complete: true })
    expect(first.rewards.some(({ uses, cost }) => uses > 0 && cost > 0)).toBe(true)
    expect(await read()).toEqual(first)
  })

  it("settles the two holds by a sweep, and moves nothing else", async () => {
    expect(await shop.sweep()).toMatchObject({ failures: [] })

    await store.customer("held-with-order").expectBalance(90)
    await store.customer("held-without-order").expectBalance(1_000)
    await expectNothingMoved()
  })

  it("sends the notice that had failed, with the saved template", () => {
    expect(mailbox.sent).toContainEqual(
      expect.objectContaining({ to: "unnotified@example.com", template: "our-own-thanks" })
    )
  })

  it("moves nothing when every old order is reconciled again, twice", async () => {
    const { reconcileOrderWorkflow } = jest.requireActual(sourceOf("./workflows"))
    const orders = await shop.sql(`select id from "order" order by id`)
    for (const { id } of [...orders, ...orders]) {
      await reconcileOrderWorkflow(shop.container).run({ input: { order_id: id } })
    }
    await shop.events.settle()
    await shop.sweep()

    await expectNothingMoved()
  }, 300_000)

  it("knows a request that it has answered before", async () => {
    const shopper = store.customer("awards")
    const action = { customer_id: shopper.id, key: "review", idempotency_key: "first-review" }
    await shop.admin.post("/admin/loyalty/actions", action)
    await shop.recordPurchase(shopper, 10)
    await shop.recordPurchase(shopper, 10)

    // 50 for joining and 30 earned before, then one purchase at the waiting 3x and one without.
    await shopper.expectBalance(120)
    expect(await voucherStates(shopper)).toEqual(["available", "available"])
  })

  describe("completes an open cart", () => {
    it("with points, on the payment that was started", async () => {
      const order = await (await store.cart("cart-points")).complete()

      expect(order.total).toBe(90)
      await store.customer("cart-points").expectBalance(585)
    })

    it("with a free product and a voucher", async () => {
      const order = await (await store.cart("cart-rewards")).checkout()

      expect(order).toMatchObject({ total: 90, items: { length: 2 } })
      await store.customer("cart-rewards").expectBalance(290)
      expect(await voucherStates(store.customer("cart-rewards"))).not.toContain("available")
    })

    it("with a tier's promotion and points, after a change", async () => {
      const cart = await store.cart("cart-tier")
      await cart.setQuantity(cart.line(100), 2)

      expect((await cart.checkout()).total).toBe(170)
      await store.customer("cart-tier").expectBalance(340)
    })

    it("with one reward three times, and charges for the uses that it gives", async () => {
      const shopper = store.customer("repeated-cart")
      const cart = await store.cart("repeated-cart")
      const order = await cart.checkout().catch(async (error) => {
        // A release that allows fewer uses may refuse, as for any discount that is out of date.
        expect(["min_order_value", "redemption_changed"]).toContain(error.code)
        await cart.redeem([use(shopper.reward)])
        return cart.checkout()
      })

      const uses = (50 - order.total) / 10
      expect([1, 3]).toContain(uses)
      await shopper.expectBalance(300 - 100 * uses + order.total)
    })
  })

  describe("gives back what is still owed, and takes nothing twice", () => {
    it("when a unit is returned", async () => {
      const shopper = store.customer("plain")
      await shop.receiveReturn(shopper.order, { quantity: 1 })

      await shopper.expectBalance(545)
    })

    it.each([
      ["plain", 1_000],
      ["postage-refunded", 10_000],
      ["partly-refunded", 9_500],
      ["bonus-refunded", 0],
      ["reward-returned", 1_000],
      ["reward-exchanged", 1_000],
      ["claimed", 1_000],
    ])("when the rest of the order of %s is returned: %d", async (name, start) => {
      const shopper = store.customer(name)
      await shop.receiveReturn(shopper.order)

      await shopper.expectBalance(start)
    })

    it.each([
      ["taxed", 1_500],
      ["reward-edited", 100],
      ["below-minimum", 100],
      ["product-removed", 800],
      ["repeated-order", 300],
      ["voucher-order", 0],
      ["edited-up", 0],
      ["credited", 0],
      ["unpaid-friend", 0],
      ["first-returned", 0],
      ["gift-card", 0],
      ["heir", 0],
    ])("when the order of %s is cancelled: %d", async (name, start) => {
      const shopper = store.customer(name)
      await shop.cancel(shopper.order)

      await shopper.expectBalance(start)
      expect(await store.tierOf(name)).toBeNull()
    })

    it("to and from the others whom those orders concerned", async () => {
      await store.customer("giver").expectBalance(1_000)
      await store.customer("referrer").expectBalance(0)
      expect(await voucherStates(store.customer("voucher-order"))).toEqual(["available"])
    })

    it("when the goods of an exchange arrive", async () => {
      const shopper = store.customer("exchanging")
      await shop.receive({ ...shopper.return, items: [{ ...shopper.line, quantity: 1 }] })

      await shopper.expectBalance(300)
      expect(await store.tierOf("exchanging")).toBeNull()
    })

    it("when the rest of a till's purchase is refunded", async () => {
      const shopper = store.customer("till-refunded")
      await shop.refundPurchase(shopper.purchase, 44)

      await shopper.expectBalance(5_000)
    })

    it("when a voucher is returned, an import is undone or a debt is repaid", async () => {
      const [holder, imported, inDebt] = ["vouchers", "imported", "in-debt"].map((name) =>
        store.customer(name)
      )
      await holder.api.post(`${ME}/redemptions/${holder.redemption.id}/cancel`)
      await undo(imported.import)
      await shop.recordPurchase(inDebt, 130)

      await holder.expectBalance(1_000)
      await imported.expectBalance(60)
      await inDebt.expectBalance(30)
    })
  })

  it("releases and ends old points on their days", async () => {
    clock.advance({ days: 7 })
    await shop.sweep()
    await store.customer("idle").expectBalance(0)
    await store.customer("pending").expectBalance(0, { pending: 100 })
    await store.customer("expiring").expectBalance(350)

    clock.advance({ days: 2 })
    await shop.sweep()
    await store.customer("pending").expectBalance(100)
    await store.customer("expiring").expectBalance(50)
  })
})
