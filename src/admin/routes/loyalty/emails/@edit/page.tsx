import { RouteFocusModal } from "@medusajs/dashboard/components"
import { type ReactNode, useState } from "react"
import { useSearchParams } from "react-router-dom"
import { NOTICE_KINDS } from "../../../../../core/notices"
import { useNotificationSettings } from "../../../../api/emails"
import { EmailEditor } from "../../../../components/emails/email-editor"
import { Loaded } from "../../../../components/loaded"

const EditEmailPage = (): ReactNode => {
  const [query] = useSearchParams()
  const [kind] = useState(NOTICE_KINDS.find((it) => it === query.get("kind")) ?? NOTICE_KINDS[0])
  return (
    <RouteFocusModal>
      <Loaded query={useNotificationSettings()}>
        {(answer) => <EmailEditor kind={kind} settings={answer.notification_settings} />}
      </Loaded>
    </RouteFocusModal>
  )
}

export default EditEmailPage
