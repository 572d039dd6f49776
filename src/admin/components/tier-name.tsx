import type { ReactNode } from "react"
import type { TierLabel } from "../api/tiers"

export function TierName({ tier }: { tier: TierLabel }): ReactNode {
  return (
    <span className="inline-flex max-w-full items-center gap-x-2">
      <span
        aria-hidden
        className="size-2.5 shrink-0 rounded-full bg-ui-fg-muted"
        style={{ backgroundColor: tier.color ?? undefined }}
      />
      <span className="truncate">{tier.name}</span>
    </span>
  )
}
