import type { CartPreview, PreviewEntry, RedeemBody, RedeemEntry, Refusal } from "../client"

export const POINTS = "points"

function isOrderPoints({ reward_id, target }: PreviewEntry): boolean {
  return reward_id === POINTS && target === "order"
}

export function orderPointsOf(preview: CartPreview): number {
  return preview.redeem.filter(isOrderPoints).reduce((sum, entry) => sum + entry.amount, 0)
}

/** Asks for what a preview gave and no more. What it refused is left out. */
export function entriesOf(entries: PreviewEntry[]): RedeemEntry[] {
  return entries
    .filter((entry) => !entry.error_code && entry.amount > 0)
    .map(({ reward_id, voucher_id, target, amount }) => {
      if (reward_id === POINTS) return { reward_id, target, amount }
      return voucher_id ? { voucher_id, target } : { reward_id, target }
    })
}

/** Everything on the cart, with these points on the order. Without a number, as many as possible. */
export function withOrderPoints(preview: CartPreview, amount: number | undefined): RedeemEntry[] {
  const others = entriesOf(preview.redeem.filter((entry) => !isOrderPoints(entry)))
  if (amount === 0) return others
  return [...others, amount === undefined ? { reward_id: POINTS } : { reward_id: POINTS, amount }]
}

/** Everything on the cart, with the order's points cut down until `cost` more can be paid. */
export function withRoomFor(preview: CartPreview, cost: number): RedeemEntry[] {
  const short = Math.max(cost - (preview.points.balance - preview.points.redeemed), 0)
  return withOrderPoints(preview, Math.max(orderPointsOf(preview) - short, 0))
}

/** Applies a preview at the total that it showed, or not at all. */
export function bodyOf(preview: CartPreview): RedeemBody {
  const redeem = entriesOf(preview.redeem)
  return preview.estimated ? { redeem } : { redeem, expected_total: preview.total }
}

export function refusalIn(entries: Pick<PreviewEntry, "error" | "error_code">[]): Refusal | null {
  const refused = entries.find((entry) => entry.error_code)
  return refused?.error_code ? { code: refused.error_code, message: refused.error ?? "" } : null
}

/** Reads digits, also in groups of three as the kit shows them. Null for anything else. */
export function parsePoints(text: string): number | null {
  const typed = text.trim()
  if (!/^(\d+|\d{1,3}([,.'’\s]\d{3})+)$/.test(typed)) return null
  const points = Number(typed.replace(/\D/g, ""))
  return Number.isSafeInteger(points) ? points : null
}

/** Whether a refusal says that the shopper cannot use the program here at all. */
export function isClosed(code: unknown): boolean {
  const codes = ["program_disabled", "not_a_member", "channel_not_included"]
  return codes.some((it) => it === code)
}
