import { refetchCart } from "../../../medusa/internals/cart-routes"
import type { CartOwner } from "../../../workflows/cart/steps/plan-redemption"
import { actorOf, type Request } from "../../utils/requests"

export function ownerOf(req: Request): CartOwner {
  return { cart_id: req.params.id, customer_id: actorOf(req) }
}

/** The cart as Medusa's own cart routes answer it. */
export function cartOf(req: Request): Promise<object> {
  return refetchCart(req.params.id, req.scope, req.queryConfig.fields)
}
