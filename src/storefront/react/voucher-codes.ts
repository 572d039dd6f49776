import {
  type Benefit,
  type CartPreview,
  isRefused,
  type Outcome,
  type RedeemBody,
  type RedeemEntry,
  type Refusal,
} from "../client"
import { targetsOf } from "./cart-choices"
import { entriesOf, refusalIn } from "./entries"

/** The kit's own reasons for not using a voucher. Each has a text under `voucherCode`. */
export type CodeProblem = "unknown" | "expired" | "onCart" | "inStore" | "giftCard" | "savesNothing"

export type CodePlan =
  { name: string; redeem: RedeemEntry[] } | { problem: CodeProblem } | { refusal: Refusal }

type Preview = (body: Pick<RedeemBody, "redeem">) => Promise<Outcome<{ preview: CartPreview }>>

/**
 * What to apply so that a cart has a code's voucher beside all that it has now. A code does not say
 * where its voucher works, so a first preview finds that out.
 */
export async function planCode(
  voucher_code: string,
  cart: CartPreview,
  preview: Preview
): Promise<CodePlan> {
  const probe = await preview({ redeem: [{ voucher_code }] })
  if (isRefused(probe)) return probe
  const [{ voucher_id }] = probe.preview.redeem
  const reward = probe.preview.order.redemptions_result?.redeemed[0].reward
  if (!voucher_id || !reward) return refused(refusalIn(probe.preview.redeem))

  const benefit = reward.benefit as Benefit
  const others = entriesOf(cart.redeem)
  if (benefit.type === "gift_card") return { problem: "giftCard" }
  if (benefit.type === "manual") return { problem: "inStore" }
  if (others.some((entry) => entry.voucher_id === voucher_id)) return { problem: "onCart" }

  let plan: CodePlan = { problem: "savesNothing" }
  for (const target of targetsOf({ benefit }, cart)) {
    const redeem = [...others, { voucher_id, target }]
    const outcome = await preview({ redeem })
    if (isRefused(outcome)) return outcome
    const own = outcome.preview.redeem[others.length]
    if (own.amount > 0) return { name: reward.name, redeem }
    const refusal = refusalIn([own])
    if (refusal) plan = refused(refusal)
    if (refusal && refusal.code !== "product_not_in_order") break
  }
  return plan
}

function refused(refusal: Refusal | null): CodePlan {
  if (!refusal || refusal.code === "reward_not_found") return { problem: "unknown" }
  return refusal.code === "voucher_expired" ? { problem: "expired" } : { refusal }
}
