import { PROGRAM_SIZE } from "../../../../operations/program/schemas"
import { insightsQuery } from "../../../../operations/reports/insights"
import { statementQuery } from "../../../../operations/reports/monthly-statement"
import { reportQuery } from "../../../../operations/reports/report"
import { simulationBody } from "../../../../operations/reports/proposal"
import { adminRoute, type GuardedRoute } from "../../../utils/routes"
import { entriesQuery, importProblemsQuery } from "../exports/validators"

export const reportRoutes: GuardedRoute[] = [
  adminRoute("GET", "/admin/loyalty/report", { query: reportQuery }),
  adminRoute("GET", "/admin/loyalty/insights", { query: insightsQuery }),
  adminRoute("GET", "/admin/loyalty/statement", { query: statementQuery }),
  adminRoute("POST", "/admin/loyalty/simulations", {
    body: simulationBody,
    sizeLimit: PROGRAM_SIZE,
  }),
  adminRoute("GET", "/admin/loyalty/exports/accounts"),
  adminRoute("GET", "/admin/loyalty/exports/entries", { query: entriesQuery }),
  adminRoute("GET", "/admin/loyalty/exports/statement", { query: statementQuery }),
  adminRoute("GET", "/admin/loyalty/exports/journal", { query: statementQuery }),
  adminRoute("GET", "/admin/loyalty/exports/insights", { query: insightsQuery }),
  adminRoute("GET", "/admin/loyalty/exports/import-problems", { query: importProblemsQuery }),
]
