import { createQuoteRoute } from "medusa-plugin-loyalty-storefront/client"
import { loyalty } from "../../../lib/loyalty"

export const GET = createQuoteRoute(loyalty)
