"use server"

import { createLoyaltyAction } from "medusa-plugin-loyalty-storefront/client"
import { revalidatePath } from "next/cache"
import { authHeaders, sdk } from "./medusa"

export const loyalty = createLoyaltyAction({
  sdk,
  getHeaders: authHeaders,
  onChange: () => revalidatePath("/", "layout"),
})
