import { LoyaltyProvider } from "medusa-plugin-loyalty-storefront/react"
import "medusa-plugin-loyalty-storefront/react/styles.css"
import { createRoot } from "react-dom/client"
import { App } from "./app"
import { LANGUAGES, locale } from "./language"
import "./shop.css"

createRoot(document.getElementById("root")!).render(
  <LoyaltyProvider
    locale={locale}
    languages={LANGUAGES}
    timeZone={Intl.DateTimeFormat().resolvedOptions().timeZone}
  >
    <App />
  </LoyaltyProvider>
)
