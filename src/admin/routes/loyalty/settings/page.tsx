import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { useProgram } from "../../../api/program"
import { useStoreCurrencies } from "../../../api/store"
import { Crumb } from "../../../components/crumb"
import { Loaded } from "../../../components/loaded"
import { ProgramForm } from "../../../components/settings/program-form"

const SettingsPage = (): ReactNode => {
  const currencies = useStoreCurrencies()
  return (
    <Loaded query={useProgram()} rows={8}>
      {({ program }) => (
        <Loaded query={currencies} rows={8}>
          {(codes) => <ProgramForm program={program} currencies={codes} />}
        </Loaded>
      )}
    </Loaded>
  )
}

export const config = defineRouteConfig({
  label: "nav.settings",
  translationNs: "loyaltyProgram",
  rank: 70,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.settings" /> }

export default SettingsPage
