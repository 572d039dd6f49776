import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { DetailWidgetProps, HttpTypes } from "@medusajs/types"
import type { ReactNode } from "react"
import { CustomerTier } from "../components/tiers/customer-tier"

const CustomerTierWidget = ({ data }: DetailWidgetProps<HttpTypes.AdminCustomer>): ReactNode =>
  data.has_account && <CustomerTier key={data.id} customerId={data.id} />

export const config = defineWidgetConfig({ zone: "customer.details.side" })

export default CustomerTierWidget
