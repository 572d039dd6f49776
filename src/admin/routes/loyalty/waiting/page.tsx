import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { Crumb } from "../../../components/crumb"
import { WaitingTable } from "../../../components/members/waiting-table"

const WaitingPage = (): ReactNode => <WaitingTable />

export const config = defineRouteConfig({
  label: "nav.waiting",
  translationNs: "loyaltyProgram",
  rank: 15,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.waiting" /> }

export default WaitingPage
