import { defineRouteConfig } from "@medusajs/admin-sdk"
import { Star } from "@medusajs/icons"
import type { ReactNode } from "react"
import { Crumb } from "../../components/crumb"
import { TutorialSection } from "../../components/imports/tutorial"
import { Activity } from "../../components/overview/activity"
import { FirstSteps, PausedNotice } from "../../components/overview/first-steps"
import { Health } from "../../components/overview/health"
import { ExpiringSoon, TierTotals, Totals } from "../../components/overview/totals"
import { Page } from "../../components/page"

const LoyaltyPage = (): ReactNode => (
  <Page
    side={
      <>
        <TutorialSection />
        <TierTotals />
        <ExpiringSoon />
        <Health />
      </>
    }
  >
    <PausedNotice />
    <FirstSteps />
    <Totals />
    <Activity />
  </Page>
)

export const config = defineRouteConfig({
  label: "nav.loyalty",
  translationNs: "loyaltyProgram",
  icon: Star,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.loyalty" /> }

export default LoyaltyPage
