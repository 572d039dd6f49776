import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { DetailWidgetProps, HttpTypes } from "@medusajs/types"
import type { ReactNode } from "react"
import { CustomerPoints } from "../components/members/customer-points"
import { CustomerProfile } from "../components/members/customer-profile"
import { CustomerVouchers } from "../components/vouchers/customer-vouchers"

const CustomerPointsWidget = ({ data }: DetailWidgetProps<HttpTypes.AdminCustomer>): ReactNode => (
  <div key={data.id} className="flex flex-col gap-y-3">
    <CustomerPoints customerId={data.id} isRegistered={data.has_account} />
    {data.has_account && <CustomerVouchers customerId={data.id} />}
    {data.has_account && <CustomerProfile customerId={data.id} />}
  </div>
)

export const config = defineWidgetConfig({ zone: "customer.details.side" })

export default CustomerPointsWidget
