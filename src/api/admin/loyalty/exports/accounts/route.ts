import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../medusa/services"
import { sendCsv } from "../../../../utils/csv"
import type { Request } from "../../../../utils/requests"
import { withNames } from "../helpers"

/**
 * The file can be imported again: an import reads the columns that it knows, and ignores the rest.
 */
const COLUMNS = [
  ...["customer_id", "email", "first_name", "last_name", "points", "expires_at", "birthday"],
  ...["pending_points", "next_expiry_points", "next_expiry_at"],
] as const

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  await sendCsv(
    res,
    "loyalty-accounts",
    COLUMNS,
    loyaltyOf(req.scope).scans.accounts(new Date()),
    async (page) =>
      (await withNames(req.scope, page)).map(({ customer, next_expiry, ...account }) => ({
        ...customer,
        ...account,
        next_expiry_points: next_expiry?.points,
        next_expiry_at: next_expiry?.expires_at,
      }))
  )
}
