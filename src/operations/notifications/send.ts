import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { loggerOf, loyaltyOf } from "../../medusa/services"
import type { Notice } from "../../modules/loyalty/notices"
import { messageOf } from "../../utils/errors"
import { waitAtMost } from "../../utils/wait"
import { isMember } from "../members/membership"
import { draftOf, type NoticeEvent } from "./notices"

const BATCH = 20

/** A provider that hangs must not stop the sweep. */
const PATIENCE_MS = 10_000

/** Stores the notices of an event, one for each channel, and sends those that are new. */
export async function notify(container: MedusaContainer, event: NoticeEvent): Promise<void> {
  const draft = draftOf(event)
  if (!draft) {
    return
  }
  const { notices } = loyaltyOf(container)
  const { kind, subject } = draft
  const { settings, enabled_at } = await notices.settings()
  const data =
    enabled_at && settings.kinds[kind].enabled && (await draft.read(container, enabled_at))
  if (!data) {
    return
  }
  const { customer_id } = event.data
  const queued = settings.channels.map((channel) => {
    const key = ["loyalty", kind, customer_id, subject, channel].join(":")
    return { key, customer_id, kind, channel, data }
  })
  await notices.queue(queued, new Date())
  await sendNotices(
    container,
    queued.map(({ key }) => key)
  )
}

/** Sends a batch of due notices, limited to `keys` if given. Returns how many it tried. */
export async function sendNotices(
  container: MedusaContainer,
  keys: string[] | null = null
): Promise<number> {
  const due = await loyaltyOf(container).notices.claim(keys, BATCH, new Date())
  const tries = due.map((notice) =>
    send(container, notice).catch((error: unknown) => {
      loggerOf(container).warn(
        `The loyalty notice ${notice.key} could not be sent: ${messageOf(error)}`
      )
    })
  )
  await waitAtMost(PATIENCE_MS, Promise.all(tries), [])
  return due.length
}

async function send(container: MedusaContainer, notice: Notice): Promise<void> {
  const { key, customer_id, kind, channel, data } = notice
  const { notices, profiles, programs } = loyaltyOf(container)
  const select = ["id", "email", "phone", "first_name", "last_name"]
  const [{ settings }, { notifications }, { points_name }, [customer]] = await Promise.all([
    notices.settings(),
    profiles.read(customer_id),
    programs.current(),
    container.resolve(Modules.CUSTOMER).listCustomers({ id: customer_id }, { select }),
  ])
  const { enabled, template } = settings.kinds[kind]
  const isWanted = settings.enabled && enabled && settings.channels.includes(channel)
  const to =
    channel === "email" ? customer?.email : channel === "sms" ? customer?.phone : customer?.id

  if (isWanted && notifications[kind] && to && (await isMember(container, customer_id))) {
    const { id, email, first_name, last_name } = customer
    await container.resolve(Modules.NOTIFICATION).createNotifications({
      to,
      channel,
      template,
      data: { ...data, points_name, customer: { id, email, first_name, last_name } },
      trigger_type: `loyalty.${kind}`,
      receiver_id: id,
      idempotency_key: key,
    })
  }
  await notices.close(key)
}
