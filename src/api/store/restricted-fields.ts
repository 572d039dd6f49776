import type {
  MedusaNextFunction,
  MedusaRequest,
  MedusaResponse,
  MiddlewareRoute,
} from "@medusajs/framework/http"

const FIELDS = ["reward", "offer", "voucher", "redemption", "award"].flatMap((model) => [
  `loyalty_${model}`,
  `loyalty_${model}s`,
  `${model}s`,
])

/**
 * A voucher's code is as good as money. Medusa's own routes list the fields that they allow, but in
 * a store's route without such a list, `fields=` would follow the links to any customer's vouchers.
 */
export const restrictedFields: MiddlewareRoute = { matcher: "/store", middlewares: [restrict] }

function restrict(req: MedusaRequest, _res: MedusaResponse, next: MedusaNextFunction): void {
  // Every path into the plugin's module has this word. A store's own `vouchers` are left alone.
  if (/loyalty_/.test(JSON.stringify(req.query.fields ?? ""))) {
    req.restrictedFields?.add(FIELDS)
  }
  next()
}
