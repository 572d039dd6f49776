import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { fields } = req.queryConfig
  const { data } = await req.scope.resolve("query").graph({ entity: "brand", fields })
  res.json({ brands: data })
}
