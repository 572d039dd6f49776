import type { ReactNode } from "react"
import { useParams } from "react-router-dom"
import { useTier } from "../../../../../api/tiers"
import { DrawerRoute } from "../../../../../components/drawer-form"
import { Loaded } from "../../../../../components/loaded"
import { TierForm } from "../../../../../components/tiers/tier-form"
import { useText } from "../../../../../lib/text"

const EditTierPage = (): ReactNode => {
  const t = useText()
  const { id = "" } = useParams()
  return (
    <DrawerRoute title={t("tiers.form.editTitle")}>
      <Loaded query={useTier(id)}>{({ tier }) => <TierForm tier={tier} />}</Loaded>
    </DrawerRoute>
  )
}

export default EditTierPage
