import type { CartPreview, RedeemEntry, Refusal, Reward, RewardTerms, Voucher } from "../client"
import { isClosed, refusalIn } from "./entries"

/** A reward that a shopper could put on a cart. */
export interface Choice {
  reward: RewardTerms
  /** The ways to ask for it, the best first. */
  entries: RedeemEntry[]
  /** Null with a voucher. */
  cost: number | null
  /** 0 where it is not known. */
  discount: number
  /** A discount that is allowed but finds nothing to take off, as on shipping that is free. */
  savesNothing: boolean
  refusal: Refusal | null
}

export function choicesOf(rewards: Reward[], vouchers: Voucher[], preview: CartPreview): Choice[] {
  const choices = new Map<string, Choice>()
  for (const { cart, ...reward } of rewards) {
    if (!cart) continue
    const refusal = refusalIn([cart])
    const hasVoucher = vouchers.some((it) => it.reward.id === reward.id)
    const savesNothing = !refusal && reward.benefit.type === "discount" && cart.discount === 0
    // A reward that saves nothing also costs the cart no points, with or without a voucher.
    const isByVoucher = savesNothing
      ? hasVoucher
      : !refusal && cart.point_cost === 0 && reward.point_cost !== 0
    // One that is only ever granted is of no use without its voucher.
    if (refusal && reward.point_cost === null && !hasVoucher) continue
    choices.set(reward.id, {
      reward,
      entries: [{ reward_id: reward.id, target: cart.target }],
      cost: isByVoucher ? null : reward.point_cost,
      discount: cart.discount,
      savesNothing,
      refusal,
    })
  }
  // A voucher outlives its reward's place in the catalogue, as when it was the last one allowed.
  for (const { id, reward, state } of vouchers) {
    if (choices.has(reward.id) || (state !== "available" && state !== "active")) continue
    const onCart = preview.redeem.find((entry) => entry.reward_id === reward.id)
    choices.set(reward.id, {
      reward,
      entries: targetsOf(reward, preview).map((target) => ({ voucher_id: id, target })),
      cost: null,
      discount: onCart?.discount ?? 0,
      savesNothing:
        reward.benefit.type === "discount" &&
        (onCart?.discount ?? valueAt(reward.benefit.level, preview)) === 0,
      refusal: null,
    })
  }
  // Where the program is not open to them, all that a shopper can do is take a reward off the cart.
  const isOff = rewards.some(({ cart }) => isClosed(cart?.error_code))
  return [...choices.values()]
    .filter(({ reward }) => ["discount", "product"].includes(reward.benefit.type))
    .filter(({ reward }) => !isOff || preview.redeem.some((it) => it.reward_id === reward.id))
}

/** Only the server knows which lines a product discount covers, so all are named, the dearest first. */
export function targetsOf(
  { benefit }: Pick<RewardTerms, "benefit">,
  { order }: CartPreview
): string[] {
  if (benefit.type !== "discount") return ["order"]
  if (benefit.level !== "product") return [benefit.level]
  const lines = [...(order.products ?? [])].sort((a, b) => b.value - a.value)
  return lines.flatMap(({ id }) => (typeof id === "string" ? [id] : []))
}

/** What the shipping or the goods cost before points and rewards. */
function valueAt(level: string, { order }: CartPreview): number {
  const parts = level === "shipping" ? [order.shipping] : (order.products ?? [])
  return parts.reduce((sum, part) => sum + (part?.value ?? 0), 0)
}
