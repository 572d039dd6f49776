import { bulkAdjustmentBody } from "../../../../operations/accounts/schemas"
import { backfillBody, importOptions, tutorialBody } from "../../../../operations/imports/schemas"
import { fieldsQuery } from "../../../utils/lists"
import { adminRoute, type GuardedRoute } from "../../../utils/routes"
import { jobsQuery, problemsQuery } from "./validators"

export const movingInRoutes: GuardedRoute[] = [
  adminRoute("GET", "/admin/loyalty/imports", { query: jobsQuery }),
  adminRoute("POST", "/admin/loyalty/imports", { query: importOptions, streamed: true }),
  adminRoute("POST", "/admin/loyalty/import-preview", {
    query: importOptions,
    streamed: true,
    readOnly: true,
  }),
  adminRoute("GET", "/admin/loyalty/imports/:id", { query: fieldsQuery }),
  adminRoute("GET", "/admin/loyalty/imports/:id/problems", { query: problemsQuery }),
  adminRoute("POST", "/admin/loyalty/imports/:id/resume"),
  adminRoute("POST", "/admin/loyalty/imports/:id/undo"),
  adminRoute("POST", "/admin/loyalty/bulk-adjustments", {
    body: bulkAdjustmentBody,
    sizeLimit: "1mb",
  }),
  adminRoute("GET", "/admin/loyalty/tutorial-balances"),
  adminRoute("POST", "/admin/loyalty/tutorial-balances", { body: tutorialBody }),
  adminRoute("GET", "/admin/loyalty/backfills", { query: jobsQuery }),
  adminRoute("POST", "/admin/loyalty/backfills", { body: backfillBody }),
  adminRoute("GET", "/admin/loyalty/backfills/:id", { query: fieldsQuery }),
]
