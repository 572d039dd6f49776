import { type Bundle, Kiosk } from "./model/vouchers"
import type { Operation, World } from "./world"

const kiosks = new WeakMap<World, Kiosk>()

/** An operation on rewards. After it, the latest vouchers and every limit must agree. */
export function withKiosk(
  weight: number,
  run: (world: World, kiosk: Kiosk) => Promise<void | false>
): Operation {
  return {
    weight,
    async run(world) {
      const kiosk = kiosks.get(world) ?? kiosks.set(world, new Kiosk(world)).get(world)
      if ((await run(world, kiosk)) === false) return false
      await expectAgreement(world, kiosk)
    },
  }
}

/** One of the latest bundles, with one of its tickets. */
export function anyTicket({ random }: World, kiosk: Kiosk) {
  const bundle = random.pick(kiosk.bundles.filter(({ tickets }) => tickets.length > 0).slice(-8))
  return bundle && { bundle, ticket: random.pick(bundle.tickets) }
}

/** Tells a bundle the ids that the module gave its vouchers. A used one comes first. */
export function nameTickets(bundle: Bundle, vouchers) {
  const sorted = [...vouchers].sort((a, b) => Number(!a.used_at) - Number(!b.used_at))
  expect(sorted).toHaveLength(bundle.tickets.length)
  sorted.forEach(({ id }, n) => (bundle.tickets[n].id = id))
  bundle.id = sorted[0].redemption_id
}

async function expectAgreement({ loyalty, date }: World, kiosk: Kiosk) {
  const { rows } = await loyalty.vouchers.list({}, { limit: 100_000, offset: 0 }, date)
  const expected = kiosk.bundles.flatMap((bundle) =>
    bundle.tickets.map((ticket) => [ticket.id, kiosk.stateOf(bundle, ticket)])
  )
  expect(Object.fromEntries(rows.map(({ id, state }) => [id, state]))).toEqual(
    Object.fromEntries(expected)
  )

  const counts = (await loyalty.rewards.all({}, null)).map(({ item, usage }) => [
    item.id,
    usage.global,
  ])
  expect(Object.fromEntries(counts)).toEqual(
    Object.fromEntries(
      kiosk.prizes.filter((it) => !it.deleted).map((it) => [it.id, kiosk.given(it)])
    )
  )
}
