import "i18next"
import type en from "./i18n/en.json"

declare global {
  // Set by Medusa when it builds a store's dashboard.
  const __BACKEND_URL__: string | undefined
  const __AUTH_TYPE__: "session" | "jwt" | undefined
  const __JWT_TOKEN_STORAGE_KEY__: string | undefined
}

// Makes a key that is missing from en.json a type error.
declare module "i18next" {
  interface CustomTypeOptions {
    resources: { loyaltyProgram: typeof en }
  }
}
