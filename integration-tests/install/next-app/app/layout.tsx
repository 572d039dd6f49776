import { LoyaltyProvider } from "medusa-plugin-loyalty/react"
import "medusa-plugin-loyalty/react/styles.css"
import type { ReactElement, ReactNode } from "react"

export const metadata = { title: "Checkout", icons: "data:," }

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>
        <LoyaltyProvider messages={{ "points.other": "{count} beans" }}>{children}</LoyaltyProvider>
      </body>
    </html>
  )
}
