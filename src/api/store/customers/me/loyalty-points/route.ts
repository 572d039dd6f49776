import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { isMember } from "../../../../../operations/members/membership"
import { claimIfProven } from "../../../../utils/claims"
import { type fieldsQuery, selected } from "../../../../utils/lists"
import { actorOf, type QueryRequest } from "../../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof fieldsQuery>,
  res: MedusaResponse
): Promise<void> {
  const { accounts } = loyaltyOf(req.scope)
  const claim_waiting = await claimIfProven(req.scope, actorOf(req))
  const [{ points, pending_points, next_expiry }, member] = await Promise.all([
    accounts.read(actorOf(req), new Date()),
    isMember(req.scope, actorOf(req)),
  ])
  res.json(
    selected(
      { points, pending_points, next_expiry, member, claim_waiting },
      req.validatedQuery.fields
    )
  )
}
