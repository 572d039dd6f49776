import type { DocumentLevel, OrderDocument, RedeemedEntry } from "../../wire/documents"
import { decimal, sameAmount } from "../decimal"
import { refusal, type Refusal } from "../refusal"
import { productLineId } from "./basket-of"
import type { PricedDocument } from "./price-document"

/**
 * A purchase is recorded only at the values that its preview showed. An entry that the preview
 * refused may be refused again. A new refusal, such as for points spent since, stops the purchase.
 */
export function checkAgreed({ sent, order, pricing }: PricedDocument): Refusal | null {
  if (pricing.outcomes.length === 0) {
    return null
  }
  if (!sent.redemptions_result && order.redemptions_result) {
    return mismatch("An order that redeems must carry the redemptions_result of its preview.")
  }
  const shown = levelsOf(sent)
  const pairs = [...levelsOf(order)].map(([name, fresh]) => ({
    name,
    fresh,
    shown: shown.get(name),
  }))
  return (
    pairs.map((it) => checkNoNewRefusal(it.shown, it.fresh)).find(Boolean) ??
    pairs.map((it) => checkSameResult(it.name, it.shown, it.fresh)).find(Boolean) ??
    null
  )
}

function levelsOf(order: OrderDocument): Map<string, DocumentLevel> {
  const levels = new Map<string, DocumentLevel>([["the order", order]])
  order.products?.forEach((product, index) => levels.set(productLineId(index), product))
  return order.shipping ? levels.set("shipping", order.shipping) : levels
}

function checkNoNewRefusal(shown: DocumentLevel | undefined, fresh: DocumentLevel): Refusal | null {
  const known = (shown?.redemptions_result?.redeemed ?? []).filter((it) => it.error_code)
  const refused = fresh.redemptions_result?.redeemed.find(
    ({ id, error_code }) => error_code && !known.some((it) => it.id === id)
  )
  return refused?.error_code ? refusal(refused.error_code, refused.error ?? "") : null
}

/** A product or shipping sent without its result is still checked through the order's result. */
function checkSameResult(
  name: string,
  shown: DocumentLevel | undefined,
  fresh: DocumentLevel
): Refusal | null {
  const [before, now] = [shown?.redemptions_result, fresh.redemptions_result]
  if (!before || !now) {
    return null
  }
  if (!sameAmount(decimal(before.value), decimal(now.value))) {
    return mismatch(`The value of ${name} comes to ${now.value}, not ${before.value}.`)
  }
  const isListed = (entry: RedeemedEntry): boolean =>
    before.redeemed?.some((it) => it.id === entry.id && same(it, entry)) ?? true
  const entry = now.redeemed.find((it) => it.action === "UPDATE" && !isListed(it))
  return entry ? mismatch(`On ${name}, ${entry.id} no longer comes to what was shown.`) : null
}

/** A client may have kept only the fields that it knows. */
function same(shown: RedeemedEntry, { amount, point_cost }: RedeemedEntry): boolean {
  return shown.amount === amount && (shown.point_cost ?? point_cost) === point_cost
}

function mismatch(message: string): Refusal {
  return refusal("total_mismatch", message)
}
