import type { ReactNode } from "react"
import type { UIMatch } from "react-router-dom"
import { ListingCrumb, ListingPage } from "../../../../components/listings/listing-pages"
import { RewardDetails } from "../../../../components/rewards/reward-views"

const RewardPage = (): ReactNode => (
  <ListingPage kind="reward">{(reward) => <RewardDetails reward={reward} />}</ListingPage>
)

export const handle = {
  breadcrumb: ({ params }: UIMatch): ReactNode => <ListingCrumb kind="reward" id={params.id} />,
}

export default RewardPage
