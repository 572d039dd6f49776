// Previews, test emails and the check of a template all work on one made-up notice.
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { z } from "@medusajs/framework/zod"
import { DAY_MS } from "../../core/calendar"
import type { Email } from "../../core/emails/email"
import { valuesOf } from "../../core/emails/placeholders"
import { PARTS, type Wording, wordingFor } from "../../core/emails/wording"
import {
  DEFAULT_NOTIFICATIONS,
  EMAIL,
  NOTICE_KINDS,
  type NoticeData,
  type SomeSettings,
} from "../../core/notices"
import { refusal } from "../../core/refusal"
import { providersByChannel } from "../../medusa/internals/notification-providers"
import { loyaltyOf } from "../../medusa/services"
import { notFound, refused } from "../../utils/errors"
import { waitAtMost } from "../../utils/wait"
import type { NotificationKind } from "../../wire/offers"
import { compose, factsOf } from "./compose"
import { linksOf, SAMPLE_TOKEN } from "./links"
import { findRecipient, localeOf, type Recipient } from "./recipients"
import type { previewBody, testBody } from "./schemas"
import { PATIENCE_MS, reasonOf } from "./send"
import { checkTemplate } from "./templates"

const BALANCE = 1_250

function sampleRecipient({ language: { sample } }: Wording): Omit<Recipient, "phone" | "metadata"> {
  const { first_name, last_name } = sample
  return { id: "cus_sample", email: "alex@example.com", first_name, last_name }
}

function sampleData(kind: NotificationKind, { language: { sample } }: Wording): NoticeData {
  const expires_at = new Date(Date.now() + 14 * DAY_MS).toISOString()
  const voucher = { id: "sample", code: "SAMPLE123456", name: sample.reward, expires_at }
  const tier = { id: "sample", name: sample.tier }
  return {
    points_earned: { points: 120, balance_after: BALANCE, order_id: null, offer: null },
    points_expiring: { points: 300, expires_at },
    voucher_granted: { voucher },
    voucher_expiring: { voucher },
    tier_reached: { tier, expires_at },
    tier_lapsing: { tier, expires_at },
    welcome: {},
    reward_reachable: { reward: { id: "sample", name: sample.reward, point_cost: 1_000 } },
    points_waiting: { points: BALANCE },
  }[kind]
}

/** Refuses the first of these subjects and bodies that could not be sent. */
export async function checkTexts(
  container: MedusaContainer,
  kinds: SomeSettings["kinds"] = {}
): Promise<void> {
  for (const kind of NOTICE_KINDS) {
    const texts = PARTS.flatMap((part) =>
      Object.entries(kinds[kind]?.[part] ?? {}).map(([locale, text]) => [`${part}.${locale}`, text])
    )
    if (texts.length > 0) {
      const wording = wordingFor(kind, { ...DEFAULT_NOTIFICATIONS.kinds[kind], locale: "en" }, null)
      const data = sampleData(kind, wording)
      const facts = await factsOf(container, sampleRecipient(wording), BALANCE, data)
      for (const [field, text] of texts) {
        await checkTemplate(`kinds.${kind}.${field}`, text, kind, valuesOf(facts, wording))
      }
    }
  }
}

/** With a customer, it has their name, balance and language. Its link turns nothing off. */
export async function previewEmail(
  container: MedusaContainer,
  request: z.output<typeof previewBody>
): Promise<Email> {
  const { customer_id } = request
  const customer = customer_id ? await findRecipient(container, customer_id) : undefined
  if (customer_id && !customer) {
    throw notFound("Customer", customer_id)
  }
  return (await sampleEmail(container, request, customer)).email
}

/** Sends what a customer would get to a user of the dashboard, and returns their address. */
export async function sendTestEmail(
  container: MedusaContainer,
  request: z.output<typeof testBody>,
  userId: string
): Promise<string> {
  const failed = (message: string): Error => refused(refusal("notification_failed", message))
  const { notices, programs } = loyaltyOf(container)
  const [user] = await container.resolve(Modules.USER).listUsers({ id: userId })
  if (!user?.email) {
    throw failed("A test goes to the signed-in user, and an API key has no email address.")
  }
  if (!(await providersByChannel(container)).has(EMAIL)) {
    throw failed("The store has no email provider. Add one to Medusa's Notification module.")
  }
  const { kind } = request
  const [{ settings }, { points_name }] = [await notices.settings(), await programs.current()]
  const { email, wording } = await sampleEmail(container, request)
  const sending = container
    .resolve(Modules.NOTIFICATION)
    .createNotifications({
      to: user.email,
      channel: EMAIL,
      template: settings.kinds[kind].template,
      data: { ...sampleData(kind, wording), points_name, customer: sampleRecipient(wording) },
      ...(settings.source === "built_in" && { content: email }),
      trigger_type: `loyalty.${kind}.test`,
      receiver_id: user.id,
    })
    .then(
      () => null,
      (error: unknown) => `The provider could not send the test: ${reasonOf(error)}`
    )
  const problem = await waitAtMost(PATIENCE_MS, sending, "The provider did not answer in time.")
  if (problem) {
    throw failed(problem)
  }
  return user.email
}

async function sampleEmail(
  container: MedusaContainer,
  { kind, locale: asked, ...draft }: z.output<typeof testBody>,
  customer?: Recipient
): Promise<{ email: Email; wording: Wording }> {
  const { notices, accounts } = loyaltyOf(container)
  const { settings } = await notices.settings()
  const locale = asked ?? (customer ? await localeOf(container, customer) : null)
  const texts = { ...settings.kinds[kind], locale: settings.locale }
  for (const part of PARTS) {
    texts[part] = draft[part] ? { [locale ?? settings.locale]: draft[part] } : texts[part]
  }
  const wording = wordingFor(kind, texts, locale)
  const balance = customer ? (await accounts.read(customer.id, new Date())).points : BALANCE
  const recipient = customer ?? sampleRecipient(wording)
  const facts = await factsOf(container, recipient, balance, sampleData(kind, wording))
  for (const part of PARTS.filter((it) => draft[it])) {
    await checkTemplate(part, wording[part], kind, valuesOf(facts, wording))
  }
  const links = linksOf(container, settings, { token: SAMPLE_TOKEN, locale: wording.locale })
  return { email: await compose(kind, wording, facts, links), wording }
}
