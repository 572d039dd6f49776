import { defineRouteConfig } from "@medusajs/admin-sdk"
import { Star } from "@medusajs/icons"
import type { ReactNode } from "react"
import { Crumb } from "../../components/crumb"
import { TutorialSection } from "../../components/imports/tutorial"
import { useSpanChoice } from "../../components/insights/span-choice"
import { Activity } from "../../components/overview/activity"
import { FirstSteps, PausedNotice } from "../../components/overview/first-steps"
import { AuditProblems, Health } from "../../components/overview/health"
import { ResultDetails, Results } from "../../components/overview/results"
import { ExpiringSoon, TierTotals } from "../../components/overview/totals"
import { Page } from "../../components/page"

const LoyaltyPage = (): ReactNode => {
  const span = useSpanChoice()
  return (
    <Page
      side={
        <>
          <TutorialSection />
          <TierTotals />
          <ExpiringSoon currency_code={span.query.currency_code} />
          <Health />
        </>
      }
    >
      <PausedNotice />
      <AuditProblems />
      <FirstSteps />
      <Results span={span} />
      <ResultDetails span={span.query} />
      <Activity span={span.query} />
    </Page>
  )
}

export const config = defineRouteConfig({
  label: "nav.loyalty",
  translationNs: "loyaltyProgram",
  icon: Star,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.loyalty" /> }

export default LoyaltyPage
