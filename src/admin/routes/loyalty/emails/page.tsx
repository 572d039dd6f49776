import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { Crumb } from "../../../components/crumb"
import { WithDelivery } from "../../../components/emails/delivery"
import { EmailsOverview } from "../../../components/emails/emails-overview"

const EmailsPage = (): ReactNode => (
  <WithDelivery>{(delivery) => <EmailsOverview {...delivery} />}</WithDelivery>
)

export const config = defineRouteConfig({
  label: "nav.emails",
  translationNs: "loyaltyProgram",
  rank: 55,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.emails" /> }

export default EmailsPage
