import type { NotificationKind } from "../wire/offers"

export const NOTICE_KINDS = [
  "points_earned",
  "points_expiring",
  "voucher_granted",
  "voucher_expiring",
  "tier_reached",
  "tier_lapsing",
] as const satisfies readonly NotificationKind[]

export interface NotificationSettings {
  enabled: boolean
  channels: string[]
  kinds: Record<NotificationKind, { enabled: boolean; template: string }>
}

export function byKind<Value>(
  valueOf: (kind: NotificationKind) => Value
): Record<NotificationKind, Value> {
  const pairs = NOTICE_KINDS.map((kind) => [kind, valueOf(kind)])
  return Object.fromEntries(pairs) as Record<NotificationKind, Value>
}

export const DEFAULT_NOTIFICATIONS: NotificationSettings = {
  enabled: false,
  channels: ["email"],
  kinds: byKind((kind) => ({ enabled: true, template: `loyalty-${kind.replace("_", "-")}` })),
}
