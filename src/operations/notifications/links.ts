import { createHmac, timingSafeEqual } from "node:crypto"
import type { MedusaContainer } from "@medusajs/framework/types"
import type { Links } from "../../core/emails/email"
import type { Subscription } from "../../core/emails/unsubscribe-page"
import { NOTICE_KINDS, type NotificationSettings } from "../../core/notices"
import { loyaltyOf } from "../../medusa/services"
import { configuredUrls } from "../../medusa/store"
import type { NotificationKind } from "../../wire/offers"
import { findRecipient } from "./recipients"

/** In place of a token, in previews and tests. */
export const SAMPLE_TOKEN = "sample"

export function linksOf(
  container: MedusaContainer,
  settings: NotificationSettings,
  query: { token: string; locale: string }
): Links {
  const configured = configuredUrls(container)
  const server = (settings.backend_url ?? configured.backend_url)?.replace(/\/+$/, "")
  return {
    store_url: settings.store_url ?? configured.store_url,
    // Outside /store, whose routes need a publishable key in a header.
    unsubscribe_url: server ? `${server}/loyalty/unsubscribe?${new URLSearchParams(query)}` : null,
  }
}

/** Lets its holder turn one kind off or on for one recipient, and nothing else. It never ends. */
export async function tokenFor(
  container: MedusaContainer,
  kind: NotificationKind,
  recipientId: string
): Promise<string> {
  const claim = `${kind}.${Buffer.from(recipientId).toString("base64url")}`
  const secret = await loyaltyOf(container).notices.linkSecret()
  return `${claim}.${createHmac("sha256", secret).update(claim).digest("hex")}`
}

/** Null for a token that this store did not sign, or whose recipient is gone. */
export async function findSubscription(
  container: MedusaContainer,
  token: unknown
): Promise<(Subscription & { customer_id: string }) | null> {
  const given = typeof token === "string" ? token : ""
  const [name, encoded = ""] = given.split(".")
  const kind = NOTICE_KINDS.find((it) => it === name)
  const customer_id = Buffer.from(encoded, "base64url").toString()
  if (
    !kind ||
    !isSame(given, await tokenFor(container, kind, customer_id)) ||
    !(await findRecipient(container, customer_id))
  ) {
    return null
  }
  const { notifications } = await loyaltyOf(container).profiles.read(customer_id)
  return { customer_id, kind, wanted: notifications[kind] }
}

function isSame(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)]
  return a.length === b.length && timingSafeEqual(a, b)
}
