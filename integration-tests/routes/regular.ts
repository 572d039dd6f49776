import { clock, points, shop } from "../support"
import { giveToAddress, newAddress } from "../support/guests"
import { backfill, importFile, withTutorialBalances } from "../support/moving-in"
import { createOffer, refer } from "../support/offers"
import { buyVouchers, createReward } from "../support/rewards"
import { addTier, giveTier } from "../support/tiers"
import type { Route } from "./routes"

/** A customer with two or more in every list, and `send`, which calls a route about what is theirs. */
export async function regular() {
  const shopper = await shop.shopper()
  await shop.setProgram({ product_rules: [{ name: "Sale", match: { on_sale: true } }] })
  await shop.adjust(shopper, 1_000, { expires_at: clock.inDays(20) })
  const promotion = await shop.catalog.promotion({ percent: 5 })
  const tier = await addTier("Regulars", 500_000, { promo_id: promotion.id })
  await addTier("Patrons", 600_000)
  await giveTier(shopper, tier)
  await giveTier(await shop.shopper({ points: 1 }), tier)
  await withTutorialBalances({ [shopper.id]: 5 })

  const ids: Record<string, string> = {
    accounts: shopper.id,
    customers: shopper.id,
    tiers: tier.id,
    products: (await shop.catalog.variant({ price: 100 })).product_id,
  }
  for (const size of [200, 100]) {
    const reward = await createReward({ point_cost: size, voucher_valid_days: size })
    const rows = [size, "many", "few"].map((cell) => `${shopper.email},${cell}`)
    await giveToAddress(newAddress(), size)
    await refer(await shop.shopper(), shopper)
    ids.rewards = reward.id
    ids.offers = (await createOffer()).id
    ids.redemptions = (await buyVouchers(shopper, reward)).id
    ids.imports = (await importFile(["email,points", ...rows].join("\n"))).id
    ids.backfills = (await backfill({ award_points: false, since: clock.inDays(0) })).id
    ids.purchases = ids["loyalty-purchases"] = (await shop.recordPurchase(shopper, size)).id
  }
  ids.carts = (await shopper.cart([{ price: 100 }], { redeem: [points(100)] })).id

  const needed = {
    "/admin/loyalty/exports/import-problems": { import_id: ids.imports },
    "/store/customers/me/rewards": { cart_id: ids.carts },
  }

  async function send(route: Route, query = {}) {
    const search = new URLSearchParams({
      ...Object.fromEntries(await route.query()),
      ...needed[route.pattern],
      ...query,
    })
    const path = `${route.pathWith(ids[route.subjects[0]])}?${search}`
    const { method } = route
    const answer = await route.callerFor(shopper).send(method, path, await route.bodyFor(shopper))
    return { method, path, ...answer }
  }

  return { shopper, send }
}
