import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { Crumb } from "../../../components/crumb"
import { Statement } from "../../../components/statement/statement"

const StatementPage = (): ReactNode => <Statement />

export const config = defineRouteConfig({
  label: "nav.statement",
  translationNs: "loyaltyProgram",
  rank: 58,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.statement" /> }

export default StatementPage
