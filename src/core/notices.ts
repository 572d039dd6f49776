import type { NotificationKind } from "../wire/offers"

const FIRST_KINDS = [
  "points_earned",
  "points_expiring",
  "voucher_granted",
  "voucher_expiring",
  "tier_reached",
  "tier_lapsing",
] as const

/** The kinds that came with the built-in emails. A store's own templates know nothing of them. */
const LATER_KINDS = ["welcome", "reward_reachable", "points_waiting"] as const

export const NOTICE_KINDS = [
  ...FIRST_KINDS,
  ...LATER_KINDS,
] as const satisfies readonly NotificationKind[]

export const SOURCES = ["built_in", "provider"] as const

/** The channel whose notifications carry a built-in email. */
export const EMAIL = "email"

export interface KindSettings {
  enabled: boolean
  /** The provider's own template id. */
  template: string
  /** The merchant's own subject, by locale. */
  subject: Record<string, string>
  /** The merchant's own text, by locale. */
  body: Record<string, string>
}

export interface NotificationSettings {
  enabled: boolean
  channels: string[]
  /** Whose emails are sent: the plugin's, or the provider's own templates. */
  source: (typeof SOURCES)[number]
  /** For a customer whose language is unknown, or has no texts. */
  locale: string
  /** Where an email's button leads. */
  store_url: string | null
  /** The public address of the Medusa server, for the link that turns an email off. */
  backend_url: string | null
  kinds: Record<NotificationKind, KindSettings>
}

/** What a notice tells. Each kind has some of these. */
export interface NoticeData {
  points?: number
  balance_after?: number
  order_id?: string | null
  expires_at?: string | null
  offer?: { id: string; name: string } | null
  voucher?: { id: string; code: string; name: string; expires_at: Date | string | null }
  tier?: { id: string; name: string }
  reward?: { id: string; name: string; point_cost: number }
}

/** Some settings, as a request or an earlier release has them. */
export type SomeSettings = Partial<Omit<NotificationSettings, "kinds">> & {
  kinds?: Partial<Record<NotificationKind, Partial<KindSettings>>>
}

export function byKind<Value>(
  valueOf: (kind: NotificationKind) => Value
): Record<NotificationKind, Value> {
  const pairs = NOTICE_KINDS.map((kind) => [kind, valueOf(kind)])
  return Object.fromEntries(pairs) as Record<NotificationKind, Value>
}

export const DEFAULT_NOTIFICATIONS: NotificationSettings = {
  enabled: false,
  channels: [EMAIL],
  source: "built_in",
  locale: "en",
  store_url: null,
  backend_url: null,
  kinds: byKind((kind) => ({
    enabled: true,
    template: `loyalty-${kind.replace("_", "-")}`,
    subject: {},
    body: {},
  })),
}

const PROVIDER_DEFAULTS = withChanges(DEFAULT_NOTIFICATIONS, {
  source: "provider",
  kinds: Object.fromEntries(LATER_KINDS.map((kind) => [kind, { enabled: false }])),
})

export function withChanges(
  old: NotificationSettings,
  changes: SomeSettings
): NotificationSettings {
  return {
    ...old,
    ...given(changes),
    channels: [...new Set(changes.channels ?? old.channels)],
    kinds: byKind((kind) => ({ ...old.kinds[kind], ...given(changes.kinds?.[kind] ?? {}) })),
  }
}

/** Settings that were saved with no `source` go on sending just what they sent. */
export function readSettings(stored: SomeSettings): NotificationSettings {
  return withChanges(PROVIDER_DEFAULTS, stored)
}

/** What a store's first save changes. One that names its own templates and no source wants those. */
export function startingSettings({ source, kinds }: SomeSettings): NotificationSettings {
  const namesTemplate = Object.values(kinds ?? {}).some((kind) => kind?.template)
  return namesTemplate && !source ? PROVIDER_DEFAULTS : DEFAULT_NOTIFICATIONS
}

/** A kind is on until it is turned off. Whoever turned off all the earlier kinds wants no later one. */
export function wishesOf(
  chosen: Partial<Record<NotificationKind, boolean>> = {}
): Record<NotificationKind, boolean> {
  const wantsAny = FIRST_KINDS.some((kind) => chosen[kind] !== false)
  return byKind((kind) => chosen[kind] ?? wantsAny)
}

/** Tells a notice from every other. `subject` is what it is about, such as an entry. */
export function noticeKey(
  kind: NotificationKind,
  customerId: string,
  subject: string,
  channel: string
): string {
  return ["loyalty", kind, customerId, subject, channel].join(":")
}

function given<Fields extends object>(fields: Fields): Partial<Fields> {
  const pairs = Object.entries(fields).filter(([, value]) => value !== undefined)
  return Object.fromEntries(pairs) as Partial<Fields>
}
