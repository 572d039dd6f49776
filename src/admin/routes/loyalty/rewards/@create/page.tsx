import type { ReactNode } from "react"
import { CreateListing } from "../../../../components/listings/listing-pages"
import { RewardForm } from "../../../../components/rewards/reward-form"

const CreateRewardPage = (): ReactNode => (
  <CreateListing kind="reward">
    {(setup, copy) => <RewardForm reward={copy} setup={setup} />}
  </CreateListing>
)

export default CreateRewardPage
