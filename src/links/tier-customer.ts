import { defineLink } from "@medusajs/framework/utils"
import CustomerModule from "@medusajs/medusa/customer"
import TierModule from "../modules/tier"

// The same two sides, in the same order, as in Medusa's tutorial: they name the link's table.
export default defineLink(
  { linkable: TierModule.linkable.tier, filterable: ["id", "name"] },
  { linkable: CustomerModule.linkable.customer, isList: true, filterable: ["id", "email"] }
)
