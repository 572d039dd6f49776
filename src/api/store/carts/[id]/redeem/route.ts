import type { MedusaResponse } from "@medusajs/framework/http"
import type { redeemBody } from "../../../../../operations/quote/schemas"
import {
  applyRedemptionWorkflow,
  removeRedemptionWorkflow,
} from "../../../../../workflows/cart/workflows/change-redemption"
import { previewCartWorkflow } from "../../../../../workflows/cart/workflows/preview-cart"
import type { Request } from "../../../../utils/requests"
import { cartOf, inLocale, ownerOf } from "../../helpers"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  const { result } = await previewCartWorkflow(req.scope).run({ input: ownerOf(req) })
  res.json({ preview: await inLocale(req, result) })
}

export async function POST(req: Request<typeof redeemBody>, res: MedusaResponse): Promise<void> {
  const { result } = await applyRedemptionWorkflow(req.scope).run({
    input: { ...req.validatedBody, ...ownerOf(req), additional_data: req.additionalData },
  })
  res.json({ cart: await cartOf(req), preview: await inLocale(req, result) })
}

export async function DELETE(req: Request, res: MedusaResponse): Promise<void> {
  const { result } = await removeRedemptionWorkflow(req.scope).run({ input: ownerOf(req) })
  res.json({ cart: await cartOf(req), preview: await inLocale(req, result) })
}
