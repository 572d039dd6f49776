import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import type { BrandService } from "../../../modules/brand"

export { GET } from "../../store/brands/route"

type NewBrand = { name: string; double_points: boolean; product_id: string }

export async function POST(req: MedusaRequest<NewBrand>, res: MedusaResponse): Promise<void> {
  const { product_id, ...fields } = req.body
  const brand = await req.scope.resolve<BrandService>("brand").createBrands(fields)
  await req.scope.resolve("link").create({ product: { product_id }, brand: { brand_id: brand.id } })
  res.json({ brand })
}
