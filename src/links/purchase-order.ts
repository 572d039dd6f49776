import { defineLink } from "@medusajs/framework/utils"
import OrderModule from "@medusajs/medusa/order"
import LoyaltyModule from "../modules/loyalty"

// Both directions read the purchase's own `order_id`, so there is no link row to keep in step.
defineLink(
  { linkable: OrderModule.linkable.order, field: "id" },
  { ...LoyaltyModule.linkable.loyaltyPurchase.id, primaryKey: "order_id" },
  { readOnly: true }
)

export default defineLink(
  { linkable: LoyaltyModule.linkable.loyaltyPurchase, field: "order_id" },
  OrderModule.linkable.order,
  { readOnly: true }
)
