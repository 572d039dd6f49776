import { unique } from "./catalog"
import { shop } from "./index"

export const REWARDS = "/admin/loyalty/rewards"
export const ME = "/store/customers/me"

/** A discount benefit: `off(5)` is 5.00 off the order, `off("10%", "product")` a tenth off a line. */
export function off(worth: number | string, level = "order", fields = {}) {
  const size =
    typeof worth === "number" ? { amounts: { usd: worth } } : { percentage: parseFloat(worth) }
  return { type: "discount", level, ...size, ...fields }
}

export function gives(variant, fields = {}) {
  return { type: "product", mode: "add", variant_id: variant.id, quantity: 1, ...fields }
}

export function replaces(original, variant, fields = {}) {
  return gives(variant, { mode: "replace", replaces_variant_ids: [original.id], ...fields })
}

/** By default 5.00 off the order for 100 points. It is deleted after the test. */
export async function createReward(fields = {}) {
  const body = { name: unique("Reward"), point_cost: 100, benefit: off(5), ...fields }
  const { reward } = await shop.admin.post(REWARDS, body)
  shop.afterTest(() => shop.admin.send("DELETE", `${REWARDS}/${reward.id}`))
  return reward
}

export async function changeReward({ id }, fields) {
  return (await shop.admin.post(`${REWARDS}/${id}`, fields)).reward
}

export async function grant(shopper, reward) {
  const body = { customer_id: shopper.id, reward_id: reward.id }
  return (await shop.admin.post("/admin/loyalty/vouchers", body)).voucher
}

export async function buyVouchers(shopper, reward, fields = {}) {
  return (await shopper.api.post(`${ME}/redemptions`, { reward_id: reward.id, ...fields }))
    .redemption
}

export async function vouchersOf(shopper, query = "") {
  return (await shopper.api.get(`${ME}/vouchers?${query}`)).vouchers
}

export async function voucherStates(shopper) {
  return (await vouchersOf(shopper)).map(({ state }) => state).sort()
}

/** A reward as a customer's list shows it, or undefined if it is hidden from them. */
export async function listed(shopper, reward, query = "") {
  const { rewards } = await shopper.api.get(`${ME}/rewards?${query}`)
  return rewards.find(({ id }) => id === reward.id)
}

/** A redeem entry for a reward. */
export function use(reward, target?: string) {
  return { reward_id: reward.id, target }
}

/** Has Medusa count a variant's stock, of which there are so many. Answers a way to change that. */
export async function stock(variant, quantity: number) {
  const { locationId } = shop.catalog
  const { inventory_item } = await shop.admin.post("/admin/inventory-items", {
    requires_shipping: false,
    location_levels: [{ location_id: locationId, stocked_quantity: quantity }],
  })
  await shop.admin.post(
    `/admin/products/${variant.product_id}/variants/${variant.id}/inventory-items`,
    { inventory_item_id: inventory_item.id, required_quantity: 1 }
  )
  await shop.container
    .resolve("product")
    .updateProductVariants(variant.id, { manage_inventory: true })
  const level = `/admin/inventory-items/${inventory_item.id}/location-levels/${locationId}`
  return (stocked_quantity: number) => shop.admin.post(level, { stocked_quantity })
}
