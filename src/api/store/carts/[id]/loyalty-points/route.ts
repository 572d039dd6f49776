import type { MedusaResponse } from "@medusajs/framework/http"
import type { pointsBody } from "../../../../../operations/quote/schemas"
import { applyPointsWorkflow } from "../../../../../workflows/cart/workflows/change-redemption"
import type { Request } from "../../../../utils/requests"
import { cartOf, ownerOf } from "../../helpers"

export async function POST(req: Request<typeof pointsBody>, res: MedusaResponse): Promise<void> {
  await applyPointsWorkflow(req.scope).run({
    input: { ...req.validatedBody, ...ownerOf(req), additional_data: req.additionalData },
  })
  res.json({ cart: await cartOf(req) })
}

export async function DELETE(req: Request, res: MedusaResponse): Promise<void> {
  await applyPointsWorkflow(req.scope).run({ input: { points: 0, ...ownerOf(req) } })
  res.json({ cart: await cartOf(req) })
}
