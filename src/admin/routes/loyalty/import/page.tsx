import { defineRouteConfig } from "@medusajs/admin-sdk"
import type { ReactNode } from "react"
import { Crumb } from "../../../components/crumb"
import { BackfillSection } from "../../../components/imports/backfill"
import { FileImport } from "../../../components/imports/file-import"
import { ImportsTable } from "../../../components/imports/imports-table"
import { TutorialSection } from "../../../components/imports/tutorial"
import { Page } from "../../../components/page"

const ImportPage = (): ReactNode => (
  <Page
    side={
      <>
        <TutorialSection />
        <BackfillSection />
      </>
    }
  >
    <FileImport />
    <ImportsTable />
  </Page>
)

export const config = defineRouteConfig({
  label: "nav.import",
  translationNs: "loyaltyProgram",
  rank: 60,
})

export const handle = { breadcrumb: (): ReactNode => <Crumb text="nav.import" /> }

export default ImportPage
