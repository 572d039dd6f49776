import { defineRouteConfig } from "@medusajs/admin-sdk"
import { Star } from "@medusajs/icons"
import type { ReactNode } from "react"
import { Navigate } from "react-router-dom"
import { Crumb } from "../../components/crumb"

const LoyaltyPage = (): ReactNode => <Navigate to="/loyalty/tiers" replace />

export const config = defineRouteConfig({
  label: "nav.loyalty",
  translationNs: "loyaltyProgram",
  icon: Star,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.loyalty" /> }

export default LoyaltyPage
