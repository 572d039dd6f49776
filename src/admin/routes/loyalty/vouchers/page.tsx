import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { Crumb } from "../../../components/crumb"
import { VouchersTable } from "../../../components/vouchers/vouchers-table"

const VouchersPage = (): ReactNode => <VouchersTable />

export const config = defineRouteConfig({
  label: "nav.vouchers",
  translationNs: "loyaltyProgram",
  rank: 50,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.vouchers" /> }

export default VouchersPage
