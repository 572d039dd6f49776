import { defineLink } from "@medusajs/framework/utils"
import PromotionModule from "@medusajs/medusa/promotion"
import TierModule from "../modules/tier"

export default defineLink(
  { linkable: TierModule.linkable.tier, field: "promo_id" },
  PromotionModule.linkable.promotion,
  { readOnly: true }
)
