import type { ReactNode } from "react"
import { type UIMatch, useParams } from "react-router-dom"
import { useImport } from "../../../../api/imports"
import { ImportDetails } from "../../../../components/imports/import-details"
import { Loaded } from "../../../../components/loaded"
import { useFormat } from "../../../../lib/format"

const ImportDetailsPage = (): ReactNode => {
  const { id = "" } = useParams()
  return (
    <Loaded query={useImport(id)}>{(answer) => <ImportDetails result={answer.import} />}</Loaded>
  )
}

/** An import has no name, and goes by its time. */
function ImportCrumb({ id = "" }: { id?: string }): ReactNode {
  const { dateTime } = useFormat()
  const createdAt = useImport(id).data?.import.created_at
  return createdAt && dateTime(createdAt)
}

export const handle = {
  breadcrumb: ({ params }: UIMatch): ReactNode => <ImportCrumb id={params.id} />,
}

export default ImportDetailsPage
