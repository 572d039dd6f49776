import type { ReactNode } from "react"
import { type UIMatch, useParams } from "react-router-dom"
import { useAccount } from "../../../../api/accounts"
import { Loaded } from "../../../../components/loaded"
import { MemberDetails } from "../../../../components/member-page/member-details"
import { MemberName } from "../../../../components/members/member-name"

const MemberPage = (): ReactNode => {
  const { id = "" } = useParams()
  return (
    <Loaded query={useAccount(id)}>
      {({ account }) => <MemberDetails key={id} account={account} />}
    </Loaded>
  )
}

export const handle = {
  breadcrumb: ({ params }: UIMatch): ReactNode => <MemberName customerId={params.id ?? ""} />,
}

export default MemberPage
