import { shop } from "."
import type { Shopper } from "./shopper"

/** A tier from so many dollars, or from amounts by currency. It is deleted after the test. */
export async function addTier(name: string, from: number | Record<string, number>, fields = {}) {
  const { tier } = await shop.admin.post("/admin/tiers", {
    name,
    tier_rules: rules(from),
    ...fields,
  })
  shop.afterTest(() => shop.admin.send("DELETE", `/admin/tiers/${tier.id}`))
  return tier
}

export function rules(from: number | Record<string, number>) {
  return Object.entries(typeof from === "number" ? { usd: from } : from).map(
    ([currency_code, min_purchase_value]) => ({ currency_code, min_purchase_value })
  )
}

/** Sets the basis or the window for this test. */
export async function setWindow(settings: object) {
  const path = "/admin/tier-settings"
  shop.afterTest(() =>
    shop.admin.post(path, { basis: "spend", window: "lifetime", window_days: null, grace_days: 0 })
  )
  return (await shop.admin.post(path, settings)).tier_settings
}

export function nextTier(shopper: Shopper, query = "currency_code=usd") {
  return shopper.api.get(`/store/customers/me/next-tier?${query}`)
}

export async function membership({ id }: { id: string | null }) {
  return (await shop.admin.get(`/admin/customers/${id}/tier`)).membership
}

export async function giveTier({ id }: Shopper, tier: { id: string }, expires_at?: string) {
  const body = { tier_id: tier.id, expires_at }
  return (await shop.admin.post(`/admin/customers/${id}/tier`, body)).membership
}

/** The membership and the link must both name this tier, and no other. */
export async function expectTier(customer: { id: string | null }, name: string | null) {
  const links = await shop.sql(
    `select name from tier_tier_customer_customer link join tier on tier.id = tier_id
    where customer_id = ? and link.deleted_at is null`,
    customer.id
  )
  expect({
    held: (await membership(customer)).tier?.name ?? null,
    linked: links.map((link) => link.name),
  }).toEqual({ held: name, linked: name ? [name] : [] })
}

/** This test's `loyalty.tier_<kind>` events about one customer. */
export function tierEvents(kind: "reached" | "lost" | "lapsing", { id }: { id: string | null }) {
  return shop.events.named(`loyalty.tier_${kind}`).filter((data) => data.customer_id === id)
}
