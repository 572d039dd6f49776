import { container } from "@medusajs/framework"
import { atStartup } from "../../modules/loyalty/startup"
import { repairPreviews } from "../orders/preview-change"

atStartup(() => repairPreviews(container))
