import type { ReactNode } from "react"
import { useStoreCurrencies } from "../../../../api/store"
import { DrawerRoute } from "../../../../components/drawer-form"
import { Loaded } from "../../../../components/loaded"
import { RewardForm } from "../../../../components/rewards/reward-form"
import { useText } from "../../../../lib/text"

const CreateRewardPage = (): ReactNode => (
  <DrawerRoute title={useText()("reward.create")}>
    <Loaded query={useStoreCurrencies()}>{(codes) => <RewardForm currencies={codes} />}</Loaded>
  </DrawerRoute>
)

export default CreateRewardPage
