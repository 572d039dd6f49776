import { defineLink } from "@medusajs/framework/utils"
import LoyaltyModule from "medusa-plugin-loyalty/modules/loyalty"
import BrandModule from "../modules/brand"

export default defineLink(
  { linkable: LoyaltyModule.linkable.loyaltyReward, isList: true },
  BrandModule.linkable.brand
)
