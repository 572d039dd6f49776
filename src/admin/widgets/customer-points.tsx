import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { DetailWidgetProps, HttpTypes } from "@medusajs/types"
import type { ReactNode } from "react"
import { CustomerPoints } from "../components/members/customer-points"
import { CustomerProfile } from "../components/members/customer-profile"
import { History } from "../components/members/history"
import { memberPath } from "../components/members/member-name"
import { Note, TextLink } from "../components/parts"
import { CustomerVouchers } from "../components/vouchers/customer-vouchers"
import { useText } from "../lib/text"

const CustomerPointsWidget = ({ data }: DetailWidgetProps<HttpTypes.AdminCustomer>): ReactNode => {
  const t = useText()
  return (
    <div key={data.id} className="flex flex-col gap-y-3">
      <CustomerPoints customerId={data.id} title={t("account.title")}>
        <History customerId={data.id} />
        <Note>
          <TextLink to={memberPath(data.id)}>{t("member.seeAll")}</TextLink>
        </Note>
      </CustomerPoints>
      {data.has_account && <CustomerVouchers customerId={data.id} />}
      {data.has_account && <CustomerProfile customerId={data.id} />}
    </div>
  )
}

export const config = defineWidgetConfig({ zone: "customer.details.side" })

export default CustomerPointsWidget
