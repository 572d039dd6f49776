import type { ReactNode } from "react"
import { DrawerRoute } from "../../../../components/drawer-form"
import { TierForm } from "../../../../components/tiers/tier-form"
import { useText } from "../../../../lib/text"

const CreateTierPage = (): ReactNode => {
  const t = useText()
  return (
    <DrawerRoute title={t("tiers.form.createTitle")}>
      <TierForm />
    </DrawerRoute>
  )
}

export default CreateTierPage
