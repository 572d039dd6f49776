import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { Crumb } from "../../../components/crumb"
import { OffersTable } from "../../../components/offers/offer-views"
import { Page } from "../../../components/page"

const OffersPage = (): ReactNode => (
  <Page>
    <OffersTable />
  </Page>
)

export const config = defineRouteConfig({
  label: "nav.offers",
  translationNs: "loyaltyProgram",
  rank: 40,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.offers" /> }

export default OffersPage
