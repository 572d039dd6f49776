import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { Counter } from "../../../components/counter/counter"
import { Crumb } from "../../../components/crumb"

const CounterPage = (): ReactNode => <Counter />

export const config = defineRouteConfig({
  label: "nav.counter",
  translationNs: "loyaltyProgram",
  rank: 12,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.counter" /> }

export default CounterPage
