import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { DetailWidgetProps, HttpTypes } from "@medusajs/types"
import type { ReactNode } from "react"
import { useOrderPurchase } from "../api/accounts"
import { Loaded } from "../components/loaded"
import { PurchaseDetails } from "../components/members/purchase-details"
import { Note } from "../components/parts"
import { Section } from "../components/section"
import { useWords } from "../lib/words"

const OrderPointsWidget = ({ data }: DetailWidgetProps<HttpTypes.AdminOrder>): ReactNode => {
  const { t } = useWords()
  return (
    <Section title={t("account.title")}>
      <Loaded query={useOrderPurchase(data.id)}>
        {({ purchases: [purchase] }) =>
          purchase ? <PurchaseDetails purchase={purchase} /> : <Note>{t("order.notCounted")}</Note>
        }
      </Loaded>
    </Section>
  )
}

export const config = defineWidgetConfig({ zone: "order.details.side" })

export default OrderPointsWidget
