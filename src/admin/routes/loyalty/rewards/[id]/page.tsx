import type { ReactNode } from "react"
import { Crumb } from "../../../../components/crumb"
import { ListingPage } from "../../../../components/listings/listing-pages"
import { RewardDetails } from "../../../../components/rewards/reward-views"

const RewardPage = (): ReactNode => (
  <ListingPage kind="reward">{(reward) => <RewardDetails reward={reward} />}</ListingPage>
)

export const handle = { breadcrumb: (): ReactNode => <Crumb text="general.details" /> }

export default RewardPage
