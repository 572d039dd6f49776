import { MedusaError } from "@medusajs/framework/utils"
import type { Refusal } from "../../core/refusal"

export function refuseIf(refusal: Refusal | null): void {
  if (refusal) {
    throw new MedusaError(MedusaError.Types.INVALID_DATA, refusal.message, refusal.code)
  }
}
