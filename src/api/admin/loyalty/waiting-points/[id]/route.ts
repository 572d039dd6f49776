import type { MedusaResponse } from "@medusajs/framework/http"
import { eraseWaitingAddressWorkflow } from "../../../../../workflows/accounts/workflows/erase-waiting-address"
import type { Request } from "../../../../utils/requests"

export async function DELETE(req: Request, res: MedusaResponse): Promise<void> {
  const { id } = req.params
  await eraseWaitingAddressWorkflow(req.scope).run({ input: { id } })
  res.json({ id, object: "waiting_points", deleted: true })
}
