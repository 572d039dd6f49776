import { adjustmentBody, mergeBody } from "../../../operations/accounts/schemas"
import { PROGRAM_SIZE, programChanges } from "../../../operations/program/schemas"
import {
  DOCUMENT_SIZE,
  orderPreviewBody,
  purchaseBody,
  purchasePreviewBody,
  refundBody,
  restorationBody,
} from "../../../operations/purchases/schemas"
import { fieldsQuery } from "../../utils/lists"
import { adminRoute, type GuardedRoute } from "../../utils/routes"
import {
  accountsQuery,
  auditQuery,
  expiriesQuery,
  productQuery,
  purchasesQuery,
  referralsQuery,
  staffHistoryQuery,
} from "./validators"

export const adminLoyaltyRoutes: GuardedRoute[] = [
  adminRoute("GET", "/admin/loyalty/program"),
  adminRoute("POST", "/admin/loyalty/program", { body: programChanges, sizeLimit: PROGRAM_SIZE }),
  adminRoute("GET", "/admin/loyalty/products/:id", { query: productQuery }),
  adminRoute("GET", "/admin/loyalty/accounts", { query: accountsQuery }),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id", { query: fieldsQuery }),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id/entries", { query: staffHistoryQuery }),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id/expiries", { query: expiriesQuery }),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id/referrals", { query: referralsQuery }),
  adminRoute("POST", "/admin/loyalty/accounts/:customer_id/adjustments", {
    body: adjustmentBody,
    additionalData: true,
  }),
  adminRoute("POST", "/admin/loyalty/accounts/:customer_id/merge", { body: mergeBody }),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id/data"),
  adminRoute("GET", "/admin/loyalty/sweep"),
  adminRoute("POST", "/admin/loyalty/sweep"),
  adminRoute("GET", "/admin/loyalty/audit", { query: auditQuery }),
  adminRoute("GET", "/admin/loyalty/purchases", { query: purchasesQuery }),
  adminRoute("POST", "/admin/loyalty/purchases", {
    body: purchaseBody,
    additionalData: true,
    sizeLimit: DOCUMENT_SIZE,
  }),
  adminRoute("POST", "/admin/loyalty/purchases/:id/refunds", { body: refundBody }),
  adminRoute("POST", "/admin/loyalty/purchases/:id/restorations", { body: restorationBody }),
  adminRoute("POST", "/admin/loyalty/purchases/:id/preview", {
    body: purchasePreviewBody,
    readOnly: true,
  }),
  adminRoute("PUT", "/admin/loyalty/redeem/preview", {
    body: orderPreviewBody,
    sizeLimit: DOCUMENT_SIZE,
  }),
]
