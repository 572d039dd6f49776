import { container } from "@medusajs/framework"
import { amendOrderPreviews } from "../../medusa/internals/order-previews"
import { repairPreview } from "../../medusa/orders/repair-preview"
import { atStartup } from "../../modules/loyalty/startup"

atStartup(() => amendOrderPreviews(container, repairPreview))
