import { termsOfOffer } from "../../../src/core/offers/offer-terms"
import { LISTING_DEFAULTS } from "../../../src/operations/listings/schemas"
import { rate } from "../../support"
import { type Deal, Sale, timesGiven } from "../model/awards"
import { HOUR } from "../model/wallet"
import type { Operation, World } from "../world"

const allDeals = new WeakMap<World, Deal[]>()

/** An operation on the latest offers. After it, their counts must agree. */
function withDeals(weight: number, run: (world: World, deals: Deal[]) => Promise<void | false>) {
  const operation: Operation = {
    weight,
    async run(world) {
      const deals = allDeals.get(world) ?? allDeals.set(world, []).get(world)
      if ((await run(world, deals)) === false) return false
      const offers = await world.loyalty.offers.all({}, null)
      expect(Object.fromEntries(offers.map(({ item, usage }) => [item.id, usage.global]))).toEqual(
        Object.fromEntries(deals.map((deal) => [deal.id, timesGiven(deal)]))
      )
    },
  }
  return operation
}

/** A new one comes only once the last has been used for a while, so that cards fill. */
export const createOffer = withDeals(1, async ({ random, loyalty, date }, deals) => {
  if (deals.at(-1)?.sales.length < 12) return false
  const kind = (["spend", "visits", "purchase"] as const)[deals.length % 3]
  const multiplier = kind === "purchase" && random.chance(50) ? 3 : 1
  const deal: Deal = {
    kind,
    step: kind === "visits" ? 2 : 3_000,
    minimum: random.pick([0, 2_000]),
    points: multiplier > 1 ? 0 : random.between(1, 40),
    multiplier,
    limit: random.pick([Infinity, 4]),
    limitEach: random.pick([Infinity, 2]),
    sales: [],
  }
  const triggers = {
    purchase: { product_ids: [], category_ids: [], collection_ids: [], weekdays: [] },
    visits: { threshold: deal.step },
    spend: { thresholds: { usd: deal.step / 100 } },
  }
  const orNull = (limit: number) => (limit === Infinity ? null : limit)
  const offer = {
    ...LISTING_DEFAULTS,
    name: "Bonus",
    // No simulated order has this channel, so only the sales below take part.
    sales_channel_ids: ["sc_till"],
    trigger: { type: kind, ...triggers[kind] },
    award: deal.points ? { points: deal.points } : { multiplier },
    min_order_values: { usd: deal.minimum / 100 },
    limits: { global: orNull(deal.limit), per_customer: orNull(deal.limitEach), activations: null },
  }
  deals.push({ ...deal, id: await loyalty.offers.create(offer, { now: date }) })
})

export const buyUnderOffer = withDeals(5, async (world, deals) => {
  const deal = deals.at(-1)
  if (!deal) return false
  // Awards are taken back latest first, so no two may be given at the same moment.
  world.now += HOUR
  const { random, loyalty } = world
  const [wallet, cents] = [world.anyShopper(), random.between(1, 9_000)]
  const program = { ...world.program, rates: [rate("usd")], pending_days: 0 }
  const offers = {
    offer_terms: [termsOfOffer((await loyalty.offers.retrieve(deal.id)).item)],
    product_groups: {},
  }
  const setting = { program, currency_code: "usd", catalogue: [], offers }
  const order = { value: cents / 100 }
  const purchase = { external_id: world.newId("receipt"), customer_id: wallet.id, order }

  const [{ answer }] = await Promise.all(
    [1, 2].map(() => loyalty.externalPurchases.record(purchase, setting, world.date))
  )

  new Sale(deal, wallet, cents, world.now, program.expiry).id = answer.id
})

export const refundUnderOffer = withDeals(3, async (world, deals) => {
  const { random } = world
  const sale = random.pick(
    deals.flatMap(({ sales }) => sales.filter((it) => it.cents > 0)).slice(-10)
  )
  if (!sale) return false
  const cents = random.pick([sale.cents, random.between(1, sale.cents)])
  const refund = { purchase_id: sale.id, amount: cents / 100, idempotency_key: world.newId("key") }
  const before = timesGiven(sale.deal) - sale.times

  await world.loyalty.externalPurchases.refund(refund, world.date)

  sale.refund(cents)
  if (timesGiven(sale.deal) - sale.times < before) world.note("another order's award taken back")
})
