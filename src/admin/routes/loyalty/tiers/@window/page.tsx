import type { ReactNode } from "react"
import { useTierSettings } from "../../../../api/tiers"
import { DrawerRoute } from "../../../../components/drawer-form"
import { Loaded } from "../../../../components/loaded"
import { WindowForm } from "../../../../components/tiers/window-form"
import { useText } from "../../../../lib/text"

const EditWindowPage = (): ReactNode => {
  const t = useText()
  return (
    <DrawerRoute title={t("tiers.window.edit")}>
      <Loaded query={useTierSettings()}>
        {({ tier_settings }) => <WindowForm settings={tier_settings} />}
      </Loaded>
    </DrawerRoute>
  )
}

export default EditWindowPage
