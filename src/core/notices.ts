export const NOTICE_KINDS = [
  "points_earned",
  "points_expiring",
  "voucher_granted",
  "voucher_expiring",
  "tier_reached",
  "tier_lapsing",
] as const

export type NoticeKind = (typeof NOTICE_KINDS)[number]

export interface NotificationSettings {
  enabled: boolean
  channels: string[]
  kinds: Record<NoticeKind, { enabled: boolean; template: string }>
}

export function byKind<Value>(valueOf: (kind: NoticeKind) => Value): Record<NoticeKind, Value> {
  const pairs = NOTICE_KINDS.map((kind) => [kind, valueOf(kind)])
  return Object.fromEntries(pairs) as Record<NoticeKind, Value>
}

export const DEFAULT_NOTIFICATIONS: NotificationSettings = {
  enabled: false,
  channels: ["email"],
  kinds: byKind((kind) => ({ enabled: true, template: `loyalty-${kind.replace("_", "-")}` })),
}
