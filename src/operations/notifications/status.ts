import type { MedusaContainer } from "@medusajs/framework/types"
import { DAY_MS } from "../../core/calendar"
import { providersByChannel } from "../../medusa/internals/notification-providers"
import { loyaltyOf } from "../../medusa/services"
import type { Failure } from "../../modules/loyalty/notices"
import { linksOf, SAMPLE_TOKEN } from "./links"
import { findRecipient } from "./recipients"

const LISTED = 20
const DAYS = 30

export interface NotificationStatus {
  /** Each channel in the settings, with the provider that sends on it. */
  channels: { channel: string; provider_id: string | null }[]
  /** Whether the server's address is known, so that an email can have its link. */
  has_unsubscribe_link: boolean
  /** The notifications that failed in the last 30 days, and have not been sent since. */
  failure_count: number
  /** The latest 20 of them. */
  failures: (Failure & { email: string | null })[]
}

export async function notificationStatus(container: MedusaContainer): Promise<NotificationStatus> {
  const { notices } = loyaltyOf(container)
  const [{ settings }, providers, { rows, count }] = await Promise.all([
    notices.settings(),
    providersByChannel(container),
    notices.failures(new Date(Date.now() - DAYS * DAY_MS), LISTED),
  ])
  const failures: NotificationStatus["failures"] = []
  for (const row of rows) {
    failures.push({
      ...row,
      email: (await findRecipient(container, row.customer_id))?.email ?? null,
    })
  }
  const links = linksOf(container, settings, { token: SAMPLE_TOKEN, locale: settings.locale })
  return {
    channels: settings.channels.map((channel) => ({
      channel,
      provider_id: providers.get(channel) ?? null,
    })),
    has_unsubscribe_link: links.unsubscribe_url !== null,
    failure_count: count,
    failures,
  }
}
