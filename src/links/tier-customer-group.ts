import { defineLink } from "@medusajs/framework/utils"
import CustomerModule from "@medusajs/medusa/customer"
import TierModule from "../modules/tier"

export default defineLink(
  { linkable: TierModule.linkable.tier, field: "customer_group_id" },
  CustomerModule.linkable.customerGroup,
  { readOnly: true }
)
