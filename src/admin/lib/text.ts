import type { TFunction } from "i18next"
import { useTranslation } from "react-i18next"

export type Translate = TFunction<"loyaltyProgram">

/** Looks texts up in `i18n/`. */
export function useText(): Translate {
  return useTranslation("loyaltyProgram").t
}
