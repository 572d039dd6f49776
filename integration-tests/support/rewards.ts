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
