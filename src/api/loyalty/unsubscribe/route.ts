// A page for people, not part of the API. Mail scanners follow links, so only a POST changes anything.
import type { MedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { unsubscribePage } from "../../../core/emails/unsubscribe-page"
import { canonicalLocale } from "../../../core/emails/wording"
import { loyaltyOf } from "../../../medusa/services"
import { storeName } from "../../../medusa/store"
import { findSubscription } from "../../../operations/notifications/links"
import { unsubscribeWorkflow } from "../../../workflows/notifications/workflows/unsubscribe"

const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "x-robots-tag": "noindex",
}

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const [subscription, name, { settings }] = await Promise.all([
    findSubscription(req.scope, req.query.token),
    storeName(req.scope),
    loyaltyOf(req.scope).notices.settings(),
  ])
  res
    .status(subscription ? 200 : 404)
    .set(HEADERS)
    .type("html")
    .send(unsubscribePage(subscription, name, [canonicalLocale(req.query.locale), settings.locale]))
}

/** Any POST turns the kind off, as a mail program's one-click button expects. */
export async function POST(
  req: MedusaRequest<{ wanted?: unknown } | undefined>,
  res: MedusaResponse
): Promise<void> {
  const { token } = req.query
  if (await findSubscription(req.scope, token)) {
    await unsubscribeWorkflow(req.scope).run({
      input: { token: String(token), wanted: req.body?.wanted === "true" },
    })
  }
  await GET(req, res)
}
