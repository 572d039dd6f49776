import { container } from "@medusajs/framework"
import { atStartup } from "../../modules/loyalty/startup"
import { amendOrderPreviews, repairPreview } from "../orders/preview-change"

atStartup(() => amendOrderPreviews(container, repairPreview))
