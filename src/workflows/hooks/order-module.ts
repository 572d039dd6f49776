import { container } from "@medusajs/framework"
import { checkInternals } from "../../medusa/internals/check-internals"
import { amendOrderPreviews } from "../../medusa/internals/order-previews"
import { repairPreview } from "../../medusa/orders/repair-preview"
import { atStartup } from "../../modules/loyalty/startup"

atStartup(async (_options, logger) => {
  await checkInternals(container, logger)
  amendOrderPreviews(container, repairPreview)
})
