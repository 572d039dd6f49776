import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { useTierBasis } from "../../../api/tiers"
import { Crumb } from "../../../components/crumb"
import { Page } from "../../../components/page"
import { LadderTable } from "../../../components/tiers/ladder-table"
import { ReassigningNotice } from "../../../components/tiers/reassigning-notice"
import { MissingThresholds } from "../../../components/tiers/thresholds"
import { WindowSection } from "../../../components/tiers/window-section"

const TiersPage = (): ReactNode => (
  <Page>
    <ReassigningNotice />
    <MissingThresholds basis={useTierBasis()} />
    <LadderTable />
    <WindowSection />
  </Page>
)

export const config = defineRouteConfig({
  label: "nav.tiers",
  translationNs: "loyaltyProgram",
  rank: 20,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.tiers" /> }

export default TiersPage
