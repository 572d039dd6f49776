import { Alert } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useReassigning } from "../../api/tiers"
import { useText } from "../../lib/text"

export function ReassigningNotice(): ReactNode {
  const t = useText()
  return useReassigning() && <Alert role="status">{t("tiers.reassigning")}</Alert>
}
