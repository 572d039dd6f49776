import type { MedusaResponse } from "@medusajs/framework/http"
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { readNextTier } from "../../../../../operations/tiers/tier-standing"
import { invalid, notFound } from "../../../../../utils/errors"
import { selected } from "../../../../utils/lists"
import { actorOf, type QueryRequest } from "../../../../utils/requests"
import type { nextTierQuery } from "../validators"

export async function GET(
  req: QueryRequest<typeof nextTierQuery>,
  res: MedusaResponse
): Promise<void> {
  const { region_id, currency_code, fields } = req.validatedQuery
  const currency = region_id ? await currencyOfRegion(req.scope, region_id) : currency_code
  if (currency_code && currency_code !== currency) {
    throw invalid(`currency_code: Region ${region_id} sells in ${currency}, not ${currency_code}.`)
  }
  res.json(selected(await readNextTier(req.scope, actorOf(req), currency, req.locale), fields))
}

async function currencyOfRegion(container: MedusaContainer, id: string): Promise<string> {
  const [region] = await container
    .resolve(Modules.REGION)
    .listRegions({ id }, { select: ["id", "currency_code"] })
  if (!region) {
    throw notFound("Region", id)
  }
  return region.currency_code.toLowerCase()
}
