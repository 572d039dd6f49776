import type { CartPreview, RedeemEntry, Refusal, Reward, RewardTerms, Voucher } from "../client"
import { refusalIn } from "./entries"

/** A reward that a shopper could put on a cart. */
export interface Choice {
  reward: RewardTerms
  /** The ways to ask for it, the best first. */
  entries: RedeemEntry[]
  /** Null with a voucher. */
  cost: number | null
  /** 0 where it is not known. */
  discount: number
  refusal: Refusal | null
}

export function choicesOf(rewards: Reward[], vouchers: Voucher[], preview: CartPreview): Choice[] {
  const choices = new Map<string, Choice>()
  for (const { cart, ...reward } of rewards) {
    if (!cart) continue
    const refusal = refusalIn([cart])
    const isByVoucher = !refusal && cart.point_cost === 0 && reward.point_cost !== 0
    // One that is only ever granted is of no use without its voucher.
    if (refusal && reward.point_cost === null && !vouchers.some((it) => it.reward.id === reward.id))
      continue
    choices.set(reward.id, {
      reward,
      entries: [{ reward_id: reward.id, target: cart.target }],
      cost: isByVoucher ? null : reward.point_cost,
      discount: cart.discount,
      refusal,
    })
  }
  // A voucher outlives its reward's place in the catalogue, as when it was the last one allowed.
  for (const { id, reward, state } of vouchers) {
    if (choices.has(reward.id) || (state !== "available" && state !== "active")) continue
    choices.set(reward.id, {
      reward,
      entries: targetsOf(reward, preview).map((target) => ({ voucher_id: id, target })),
      cost: null,
      discount: preview.redeem.find((entry) => entry.reward_id === reward.id)?.discount ?? 0,
      refusal: null,
    })
  }
  return [...choices.values()].filter(({ reward }) =>
    ["discount", "product"].includes(reward.benefit.type)
  )
}

/** Only the server knows which lines a product discount covers, so all are named, the dearest first. */
function targetsOf({ benefit }: RewardTerms, { order }: CartPreview): string[] {
  if (benefit.type !== "discount") return ["order"]
  if (benefit.level !== "product") return [benefit.level]
  const lines = [...(order.products ?? [])].sort((a, b) => b.value - a.value)
  return lines.flatMap(({ id }) => (typeof id === "string" ? [id] : []))
}
