import type { NotificationKind } from "../../wire/offers"
import { BUTTON, card, highlight, markup, paragraph } from "./html"
import { languageFor } from "./wording"

/** Whether the kind of email that a link names is on for its recipient. */
export interface Subscription {
  kind: NotificationKind
  wanted: boolean
}

/** The page behind an email's link, with a button that posts to the page's own address. */
export function unsubscribePage(
  subscription: Subscription | null,
  store_name: string,
  locales: (string | null)[]
): string {
  const [locale, { page, kinds }] = languageFor(...locales)
  if (!subscription) {
    return card({ locale, store_name, title: page.invalid, content: paragraph(page.why) })
  }
  const { kind, wanted } = subscription
  const content = markup`${highlight(null, kinds[kind].topic)}${paragraph(page.othersStay)}
<form method="post" style="margin:24px 0 0">
${!wanted && markup`<input type="hidden" name="wanted" value="true">`}
<button style="${BUTTON}">${wanted ? page.turnOff : page.turnOn}</button>
</form>`
  return card({ locale, store_name, title: wanted ? page.ask : page.isOff, content })
}
