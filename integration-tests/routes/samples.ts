import { clock, points, PROGRAM, shop, unique } from "../support"
import { giveToAddress, newAddress } from "../support/guests"
import { createOffer, profileOf } from "../support/offers"
import { buyVouchers, createReward, grant, off } from "../support/rewards"
import { backfill, importFile, withTutorialBalances } from "../support/moving-in"

const DOCUMENT = {
  currency_code: "usd",
  products: [{ sku: "A", amount: 1, value: 10, redeem: [{ reward_id: "points", amount: 6 }] }],
  shipping: { value: 2 },
  value: 12,
}

let threshold = 1_000_000

/** Tiers may not tie, so each starts above the last. */
function tier() {
  return {
    name: unique("Tier"),
    description: "For regulars",
    color: "#c0a060",
    icon_url: "https://example.com/tier.png",
    promo_id: null,
    customer_group_id: null,
    earn_multiplier: 2,
    tier_rules: [{ currency_code: "usd", min_purchase_value: ++threshold }],
  }
}

const newTierId = async () => (await shop.admin.post("/admin/tiers", tier())).tier.id

async function memberId({ id }) {
  await shop.admin.post(`/admin/customers/${id}/tier`, { tier_id: await newTierId() })
  return id
}

/** The fields that rewards and offers share. */
function listing() {
  return {
    name: unique("Listing"),
    description: "For regulars",
    fine_print: "While stocks last",
    image_url: "https://example.com/listing.png",
    translations: { de: { name: "Tee" } },
    category: "drinks",
    external_id: unique("listing"),
    publish_at: clock.inDays(-1),
    expire_at: clock.inDays(9),
    discontinued: false,
    requires_activation: false,
    min_order_values: { usd: 10 },
    sales_channel_ids: [shop.catalog.salesChannelId],
    audience: { tier_ids: [], customer_group_ids: [], min_age: 18, max_age: 99 },
    limits: { global: 5, per_customer: 1, activations: 5 },
  }
}

const reward = () => ({
  ...listing(),
  point_cost: 100,
  voucher_count: 2,
  voucher_valid_days: 30,
  activation_minutes: 10,
  benefit: off("10%", "order", { max_amounts: { usd: 5 } }),
})

const offer = () => ({
  ...listing(),
  trigger: { type: "purchase", product_ids: [], weekdays: [6], first_purchase: false },
  award: { points: 10 },
})

const profile = () => ({ birthday: "1990-12-31", notifications: { points_earned: false } })

const claim = async () => ({
  reward_id: (await createReward({ point_cost: 1 })).id,
  currency_code: "usd",
  idempotency_key: unique("key"),
})

/** Made at a till, and paid in part with points. */
async function purchaseId(shopper) {
  const order = { ...DOCUMENT, products: [{ ...DOCUMENT.products[0], value: 1_000 }], value: 1_002 }
  return (await shop.redeemAtTill(shopper, order)).id
}

/** Store routes that need no sign-in. */
export const OPEN = [
  "GET /store/loyalty/program",
  "GET /store/loyalty/quote",
  "GET /store/carts/:id/loyalty-quote",
]

/** The query that a route cannot do without. */
export const QUERIES = {
  "GET /admin/loyalty/lookup": async () => ({ q: (await shop.shopper()).email }),
  "GET /store/loyalty/quote": async () => ({
    region_id: (await shop.catalog.region()).id,
    variant_id: (await shop.catalog.variant({ price: 100 })).id,
  }),
}

/** Admin routes, other than a GET, that leave nothing behind on which to record who acted. */
export const WITHOUT_ACTOR = [
  "DELETE /admin/loyalty/waiting-points/:id",
  "POST /admin/loyalty/import-preview",
  "POST /admin/loyalty/imports/:id/resume",
  "POST /admin/loyalty/notification-settings/preview",
  "POST /admin/loyalty/notification-settings/test",
  "POST /admin/loyalty/purchases/:id/preview",
  "POST /admin/loyalty/simulations",
  "POST /admin/loyalty/sweep",
  "PUT /admin/loyalty/redeem/preview",
]

/** Things in a store route's path that any customer may name. All others have one owner. */
export const SHARED = ["rewards", "offers"]

/** Makes the thing whose id follows each segment of a path, for a shopper. */
export const IDS = {
  accounts: async (shopper) => shopper.id,
  backfills: async () => (await backfill({ award_points: false, since: clock.inDays(0) })).id,
  imports: async (shopper) => (await importFile(`email,points\n${shopper.email},5`)).id,
  carts: async (shopper) => (await shopper.cart([{ price: 100 }])).id,
  customers: memberId,
  products: async () => (await shop.catalog.variant({ price: 100 })).product_id,
  tiers: newTierId,
  rewards: async () => (await createReward({ requires_activation: true })).id,
  offers: async () => (await createOffer({ requires_activation: true })).id,
  redemptions: async (shopper) => (await buyVouchers(shopper, await createReward())).id,
  vouchers: async (shopper) => (await grant(shopper, await createReward())).id,
  purchases: purchaseId,
  "waiting-points": async () => (await giveToAddress(newAddress(), 5)).waiting.id,
  "loyalty-purchases": purchaseId,
}

/**
 * A body that each route accepts, with all its optional fields, for a shopper who has points.
 * A route that is not listed is sent none.
 */
export const BODIES = {
  "POST /admin/loyalty/program": () => ({
    ...PROGRAM,
    product_rules: [{ name: "Sale", match: { tag_ids: [], on_sale: true }, earn_multiplier: 0 }],
    expiry: { mode: "calendar", month: 2, day: 28 },
  }),
  "POST /admin/loyalty/accounts/:customer_id/adjustments": () => ({
    points: 5,
    reason: "Goodwill",
    expires_at: clock.inDays(9),
    idempotency_key: unique("key"),
  }),
  "POST /admin/loyalty/accounts/:customer_id/merge": async () => ({
    from_customer_id: (await shop.shopper({ points: 5 })).id,
    dry_run: false,
  }),
  "POST /admin/loyalty/waiting-points": () => ({
    email: newAddress(),
    points: 5,
    reason: "Goodwill",
    expires_at: clock.inDays(9),
    idempotency_key: unique("key"),
  }),
  "POST /admin/loyalty/purchases": (shopper) => ({
    external_id: unique("receipt"),
    customer_id: shopper.id,
    occurred_at: clock.inDays(-1),
    sales_channel_id: shop.catalog.salesChannelId,
    order: {
      currency_code: "usd",
      products: [{ sku: "A", amount: 1, value: 10 }],
      shipping: { value: 2 },
      value: 12,
    },
  }),
  "POST /admin/loyalty/purchases/:id/refunds": () => ({
    amount: 5,
    idempotency_key: unique("key"),
  }),
  "POST /admin/loyalty/purchases/:id/restorations": () => ({
    points: 1,
    reason: "Late delivery",
    idempotency_key: unique("key"),
  }),
  "POST /admin/loyalty/purchases/:id/preview": () => ({ items: [], refund: 1 }),
  "POST /store/customers/me/loyalty-purchases/:id/preview": () => ({ items: [] }),
  "POST /admin/loyalty/import-preview": (shopper) => `email,points\n${shopper.email},5`,
  "POST /admin/loyalty/imports": (shopper) => `email,points\n${shopper.email},5`,
  "POST /admin/loyalty/tutorial-balances": async (shopper) => {
    await withTutorialBalances({ [shopper.id]: 5 })
    return { rate: 100, dry_run: true, idempotency_key: unique("key") }
  },
  "POST /admin/loyalty/bulk-adjustments": ({ id }) => ({
    customer_ids: [id],
    points: 5,
    reason: "Goodwill",
    note: "Thank you",
    expires_at: clock.inDays(9),
    dry_run: false,
    idempotency_key: unique("key"),
  }),
  "POST /admin/loyalty/backfills": () => ({ award_points: false, since: clock.inDays(0) }),
  "POST /admin/loyalty/simulations": () => ({
    program: { rates: PROGRAM.rates },
    tiers: [{ name: "Gold", earn_multiplier: 2, tier_rules: tier().tier_rules }],
    tier_settings: { window: "rolling", window_days: 365 },
    offers: [{ name: "Bonus", trigger: { type: "purchase" }, award: { points: 5 } }],
    changes_offset: 0,
    from: "2020-01-01",
    to: "2020-12-31",
  }),
  "POST /admin/loyalty/rewards": reward,
  "POST /admin/loyalty/rewards/:id": reward,
  "POST /admin/loyalty/vouchers": async ({ id }) => ({ customer_id: id, ...(await claim()) }),
  "POST /admin/loyalty/redemptions": async ({ id }) => ({ customer_id: id, ...(await claim()) }),
  "POST /store/customers/me/redemptions": claim,
  "POST /admin/loyalty/offers": offer,
  "POST /admin/loyalty/offers/:id": offer,
  "POST /admin/loyalty/accounts/:customer_id/profile": profile,
  "POST /admin/loyalty/actions": async ({ id }) => {
    const { trigger } = await createOffer({ trigger: { type: "action", key: unique("review") } })
    return { customer_id: id, key: trigger.key, idempotency_key: unique("key") }
  },
  "POST /admin/loyalty/notification-settings": () => ({
    enabled: false,
    channels: ["email"],
    source: "built_in",
    locale: "en",
    store_url: "https://shop.example.com",
    kinds: { points_earned: { enabled: true, template: "earned", body: { de: "{{ points }}" } } },
  }),
  "POST /admin/loyalty/notification-settings/preview": ({ id }) => ({
    kind: "welcome",
    locale: "de",
    customer_id: id,
  }),
  "POST /admin/loyalty/notification-settings/test": () => ({ kind: "welcome", subject: "Hello" }),
  "POST /store/customers/me/loyalty-profile": profile,
  "POST /store/customers/me/referral": async () => ({
    code: (await profileOf(await shop.shopper())).referral_code,
  }),
  "POST /admin/tiers": tier,
  "POST /admin/tiers/:id": tier,
  "POST /admin/tier-settings": () => ({ window: "rolling", window_days: 365, grace_days: 30 }),
  "POST /admin/customers/:id/tier": async () => ({
    tier_id: await newTierId(),
    expires_at: clock.inDays(9),
  }),
  "PUT /admin/loyalty/redeem/preview": (shopper) => ({ customer_id: shopper.id, order: DOCUMENT }),
  "PUT /store/redeem/preview": () => ({ order: DOCUMENT }),
  "POST /store/carts/:id/loyalty-points": () => ({ points: 100 }),
  "POST /store/carts/:id/redeem": () => ({ redeem: [points(100, "order")], expected_total: 99 }),
  "POST /store/carts/:id/redeem/preview": () => ({ redeem: [points(100, "order")] }),
}
