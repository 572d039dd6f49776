import type { CreateNotificationDTO, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { oneLine } from "../../core/emails/placeholders"
import { wordingFor } from "../../core/emails/wording"
import { EMAIL, noticeKey, type NotificationSettings } from "../../core/notices"
import { loggerOf, loyaltyOf } from "../../medusa/services"
import type { Notice } from "../../modules/loyalty/notices"
import { messageOf } from "../../utils/errors"
import { waitAtMost } from "../../utils/wait"
import { compose, factsOf, inLocale } from "./compose"
import { linksOf, tokenFor } from "./links"
import { draftsOf, type NoticeEvent } from "./notices"
import { findRecipient, localeOf, type Recipient, wants } from "./recipients"

const BATCH = 20

/** A provider that hangs must not stop the sweep. */
export const PATIENCE_MS = 10_000

/** Stores the notices of an event, one for each channel, and sends those that are new. */
export async function notify(container: MedusaContainer, event: NoticeEvent): Promise<void> {
  const { notices } = loyaltyOf(container)
  const { settings, enabled_at } = await notices.settings()
  const { customer_id } = event.data
  const queued: Notice[] = []
  for (const { kind, subject, read } of draftsOf(event)) {
    const data = enabled_at && settings.kinds[kind].enabled && (await read(container, enabled_at))
    if (data && !(await followsQuietImport(container, settings, { kind, customer_id, data }))) {
      for (const channel of settings.channels) {
        const key = noticeKey(kind, customer_id, subject, channel)
        queued.push({ key, customer_id, kind, channel, data })
      }
    }
  }
  if (queued.length > 0) {
    await notices.queue(queued, new Date())
    await sendNotices(
      container,
      queued.map(({ key }) => key)
    )
  }
}

/** Sends a batch of due notices, limited to `keys` if given. Returns how many it tried. */
export async function sendNotices(
  container: MedusaContainer,
  keys: string[] | null = null
): Promise<number> {
  const { notices } = loyaltyOf(container)
  const due = await notices.claim(keys, BATCH, new Date())
  const tries = due.map((notice) =>
    send(container, notice).catch(async (error: unknown) => {
      loggerOf(container).warn(
        `The loyalty notice ${notice.key} could not be sent: ${messageOf(error)}`
      )
      // The next try is set already, and the log has the reason.
      await notices.fail(notice.key, reasonOf(error), new Date()).catch(() => undefined)
    })
  )
  await waitAtMost(PATIENCE_MS, Promise.all(tries), [])
  return due.length
}

/** A provider's own words, without the id that Medusa puts around them. */
export function reasonOf(error: unknown): string {
  const id = /^Failed to send notification with id \w+:| for notification id \w+/
  return oneLine(messageOf(error).replace(id, "")).slice(0, 500)
}

/** Points or a tier that were imported shortly before their end would be announced at once. */
async function followsQuietImport(
  container: MedusaContainer,
  { source }: NotificationSettings,
  { kind, customer_id, data }: Pick<Notice, "kind" | "customer_id" | "data">
): Promise<boolean> {
  const { notices, options } = loyaltyOf(container)
  const end = kind === "points_expiring" || kind === "tier_lapsing" ? data.expires_at : null
  return (
    source === "built_in" &&
    !!end &&
    notices.wasQuietlyImported(customer_id, new Date(end), options.expiry_notice_days)
  )
}

async function send(container: MedusaContainer, notice: Notice): Promise<void> {
  const { key, customer_id, kind, channel } = notice
  const { notices, programs, accounts } = loyaltyOf(container)
  const [{ settings }, { points_name }, recipient, { points }] = await Promise.all([
    notices.settings(),
    programs.current(),
    findRecipient(container, customer_id),
    accounts.read(customer_id, new Date()),
  ])
  const { enabled, template } = settings.kinds[kind]
  const isWanted = settings.enabled && enabled && settings.channels.includes(channel)
  const to =
    channel === EMAIL ? recipient?.email : channel === "sms" ? recipient?.phone : recipient?.id
  // Waiting points may have been claimed or taken back since.
  const isStale = kind === "points_waiting" && points <= 0
  const data = kind === "points_waiting" ? { points } : notice.data

  if (isWanted && !isStale && recipient && to && (await wants(container, recipient, kind))) {
    const { id, email, first_name, last_name } = recipient
    const own =
      settings.source === "built_in" && channel === EMAIL
        ? await builtInEmail(container, settings, { ...notice, data }, recipient, points)
        : {}
    await container.resolve(Modules.NOTIFICATION).createNotifications({
      to,
      channel,
      template,
      ...own,
      data: { ...data, points_name, customer: { id, email, first_name, last_name }, ...own.data },
      trigger_type: `loyalty.${kind}`,
      receiver_id: id,
      idempotency_key: key,
    })
  }
  await notices.close(key)
}

async function builtInEmail(
  container: MedusaContainer,
  settings: NotificationSettings,
  { kind, data }: Notice,
  recipient: Recipient,
  balance: number
): Promise<Pick<CreateNotificationDTO, "content" | "data">> {
  const texts = { ...settings.kinds[kind], locale: settings.locale }
  const wording = wordingFor(kind, texts, await localeOf(container, recipient))
  const { locale } = wording
  const facts = await factsOf(
    container,
    recipient,
    balance,
    await inLocale(container, data, locale)
  )
  const token = await tokenFor(container, kind, recipient.id)
  const links = linksOf(container, settings, { token, locale })
  return {
    content: await compose(kind, wording, facts, links),
    data: { locale, unsubscribe_url: links.unsubscribe_url },
  }
}
