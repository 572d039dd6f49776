import type { ReactNode } from "react"
import { type UIMatch, useParams } from "react-router-dom"
import { useTier } from "../../../../api/tiers"
import { Loaded } from "../../../../components/loaded"
import { TierDetails } from "../../../../components/tiers/tier-details"

const TierPage = (): ReactNode => {
  const { id = "" } = useParams()
  return <Loaded query={useTier(id)}>{({ tier }) => <TierDetails tier={tier} />}</Loaded>
}

function TierCrumb({ id }: { id: string }): ReactNode {
  return useTier(id).data?.tier.name
}

export const handle = {
  breadcrumb: ({ params }: UIMatch): ReactNode => <TierCrumb id={params.id ?? ""} />,
}

export default TierPage
