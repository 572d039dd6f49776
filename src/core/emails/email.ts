import type { NotificationKind } from "../../wire/offers"
import { BUTTON, card, highlight, markup, MUTED, paragraph } from "./html"
import type { Language } from "./languages/language"
import { oneLine, type Values } from "./placeholders"
import type { Wording } from "./wording"

const MAX_SUBJECT = 250

export interface Email {
  subject: string
  html: string
  text: string
}

export interface Links {
  store_url: string | null
  unsubscribe_url: string | null
}

export interface FilledEmail extends Wording, Links {
  kind: NotificationKind
  values: Values
  has_points: boolean
}

/** Lays out an email whose subject and body are filled in. Both are plain text, and stay so. */
export function layOut(email: FilledEmail): Email {
  const { kind, locale, values, store_url, unsubscribe_url } = email
  const { frame } = email.language
  const store_name = values.store_name ?? ""
  const subject = [...oneLine(email.subject)].slice(0, MAX_SUBJECT).join("") || store_name
  const paragraphs = email.body
    .split(/\n\s*\n/)
    .map((it) => it.trim().split("\n").map(oneLine).join("\n"))
    .filter(Boolean)
  const [label, value] = highlightOf(email, frame)
  const action = kind === "points_waiting" ? frame.claim : frame.visit

  const button = store_url && markup`<a href="${store_url}" style="${BUTTON}">${action}</a>`
  const content = markup`${value && highlight(label, value)}${paragraphs.map(paragraph)}${
    button && markup`<p style="margin:24px 0 0">${button}</p>`
  }`
  const footer = unsubscribe_url
    ? markup`<a href="${unsubscribe_url}" style="${MUTED}">${frame.turnOff}</a>`
    : markup`${frame.turnOffInAccount}`
  const text = [
    ...paragraphs,
    label && value && `${label}: ${value}`,
    store_url && `${action}: ${store_url}`,
    `-- \n${store_name}`,
    unsubscribe_url ? `${frame.turnOff}: ${unsubscribe_url}` : frame.turnOffInAccount,
  ]
  return {
    subject,
    html: card({ locale, store_name, title: subject, content, footer }),
    text: `${text.filter(Boolean).join("\n\n")}\n`,
  }
}

function highlightOf(
  { kind, values, has_points }: FilledEmail,
  frame: Language["frame"]
): [label: string | null, value: string | null] {
  switch (kind) {
    case "points_earned":
      return [null, `+${values.points}`]
    case "points_expiring":
    case "points_waiting":
      return [null, values.points]
    case "voucher_granted":
    case "voucher_expiring":
      return [frame.code, values.voucher_code]
    case "tier_reached":
    case "tier_lapsing":
      return [null, values.tier_name]
    case "reward_reachable":
      return [null, values.reward_name]
    case "welcome":
      return [frame.balance, has_points ? values.balance : null]
  }
}
