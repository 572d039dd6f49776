import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { Crumb } from "../../../components/crumb"
import { MembersTable } from "../../../components/members/members-table"

const MembersPage = (): ReactNode => <MembersTable />

export const config = defineRouteConfig({
  label: "nav.members",
  translationNs: "loyaltyProgram",
  rank: 10,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.members" /> }

export default MembersPage
