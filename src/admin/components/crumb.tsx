import type { ParseKeys } from "i18next"
import type { ReactNode } from "react"
import { useText } from "../lib/text"

/** A translated breadcrumb, for a route's `handle`. */
export function Crumb({ text }: { text: ParseKeys<"loyaltyProgram"> }): ReactNode {
  return useText()(text)
}
