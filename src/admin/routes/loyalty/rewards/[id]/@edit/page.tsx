import type { ReactNode } from "react"
import { EditListing } from "../../../../../components/listings/listing-pages"
import { RewardForm } from "../../../../../components/rewards/reward-form"

const EditRewardPage = (): ReactNode => (
  <EditListing kind="reward">
    {(reward, setup) => <RewardForm id={reward.id} reward={reward} setup={setup} />}
  </EditListing>
)

export default EditRewardPage
