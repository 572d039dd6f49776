import { defineWidgetConfig } from "@medusajs/admin-sdk"
import { ArrowUturnLeft, Eye } from "@medusajs/icons"
import type { DetailWidgetProps, HttpTypes } from "@medusajs/types"
import type { ReactNode } from "react"
import { isWaitingKey } from "../../core/waiting"
import { useOrderPurchase } from "../api/accounts"
import { Loaded } from "../components/loaded"
import { PurchaseDetails } from "../components/members/purchase-details"
import { RestoreForm } from "../components/members/restore-form"
import { ReturnPreview } from "../components/members/return-preview"
import { Panel, usePanel } from "../components/panel"
import { Note } from "../components/parts"
import { Section } from "../components/section"
import { useWords } from "../lib/words"

const OrderPointsWidget = ({ data }: DetailWidgetProps<HttpTypes.AdminOrder>): ReactNode => {
  const { t } = useWords()
  const query = useOrderPurchase(data.id)
  const purchase = query.data?.purchases.at(0)
  const previewing = usePanel(t("order.preview"), <Eye />)
  const restoring = usePanel(t("order.giveBack"), <ArrowUturnLeft />)
  const actions = purchase
    ? [previewing.opener, ...(purchase.spent_points > 0 ? [restoring.opener] : [])]
    : []
  return (
    <Section title={t("account.title")} actions={[actions]}>
      <Loaded query={query}>
        {() =>
          purchase ? <PurchaseDetails purchase={purchase} /> : <Note>{t("order.notCounted")}</Note>
        }
      </Loaded>
      {isWaitingKey(purchase?.customer_id ?? "") && <Note>{t("order.waiting")}</Note>}
      <Panel state={previewing}>
        {purchase && <ReturnPreview purchaseId={purchase.id} order={data} />}
      </Panel>
      <Panel state={restoring}>{purchase && <RestoreForm purchase={purchase} />}</Panel>
    </Section>
  )
}

export const config = defineWidgetConfig({ zone: "order.details.side" })

export default OrderPointsWidget
