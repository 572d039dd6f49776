import type { ReactNode } from "react"
import { useParams } from "react-router-dom"
import { useImport } from "../../../../api/imports"
import { Crumb } from "../../../../components/crumb"
import { ImportDetails } from "../../../../components/imports/import-details"
import { Loaded } from "../../../../components/loaded"

const ImportDetailsPage = (): ReactNode => {
  const { id = "" } = useParams()
  return (
    <Loaded query={useImport(id)}>{(answer) => <ImportDetails result={answer.import} />}</Loaded>
  )
}

export const handle = { breadcrumb: (): ReactNode => <Crumb text="general.details" /> }

export default ImportDetailsPage
