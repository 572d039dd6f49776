import { translated } from "../../../core/listing"
import { refetchCart } from "../../../medusa/internals/cart-routes"
import { tiersOf } from "../../../medusa/services"
import type { CartPreview } from "../../../wire/carts"
import type { TierName } from "../../../wire/tiers"
import type { CartOwner } from "../../../workflows/cart/steps/plan-redemption"
import { actorOf, type Request } from "../../utils/requests"

export function ownerOf(req: Request): CartOwner {
  return { cart_id: req.params.id, customer_id: actorOf(req) }
}

/** The cart as Medusa's own cart routes answer it. */
export function cartOf(req: Request): Promise<object> {
  return refetchCart(req.params.id, req.scope, req.queryConfig.fields)
}

/** A preview with its tiers' names in the request's locale. */
export async function inLocale(req: Request, preview: CartPreview): Promise<CartPreview> {
  const { current, after } = preview.tier
  if (!req.locale || !(current ?? after)) {
    return preview
  }
  const { ladder } = await tiersOf(req.scope).snapshot()
  const named = (shown: TierName | null): TierName | null => {
    const tier = ladder.find(({ id }) => id === shown?.id)
    return tier ? { id: tier.id, name: translated(tier, req.locale).name } : shown
  }
  return { ...preview, tier: { current: named(current), after: named(after) } }
}
