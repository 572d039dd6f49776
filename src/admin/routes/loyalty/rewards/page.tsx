import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { Crumb } from "../../../components/crumb"
import { Page } from "../../../components/page"
import { RewardsTable } from "../../../components/rewards/reward-views"

const RewardsPage = (): ReactNode => (
  <Page>
    <RewardsTable />
  </Page>
)

export const config = defineRouteConfig({
  label: "nav.rewards",
  translationNs: "loyaltyProgram",
  rank: 30,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.rewards" /> }

export default RewardsPage
