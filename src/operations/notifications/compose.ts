import type { MedusaContainer } from "@medusajs/framework/types"
import { type Email, layOut, type Links } from "../../core/emails/email"
import { type Facts, valuesOf } from "../../core/emails/placeholders"
import type { Wording } from "../../core/emails/wording"
import { translated } from "../../core/listing"
import type { NoticeData } from "../../core/notices"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { storeName } from "../../medusa/store"
import type { NotificationKind } from "../../wire/offers"
import type { Recipient } from "./recipients"
import { fill } from "./templates"

export async function compose(
  kind: NotificationKind,
  wording: Wording,
  facts: Facts,
  links: Links
): Promise<Email> {
  const values = valuesOf(facts, wording)
  const [subject, body] = [await fill(wording.subject, values), await fill(wording.body, values)]
  return layOut({
    ...wording,
    ...links,
    kind,
    subject,
    body,
    values,
    has_points: facts.balance > 0,
  })
}

export async function factsOf(
  container: MedusaContainer,
  { email, first_name, last_name }: Pick<Recipient, "email" | "first_name" | "last_name">,
  balance: number,
  data: NoticeData
): Promise<Facts> {
  const { points_name, time_zone, claim_on } = await loyaltyOf(container).programs.current()
  return {
    ...{ email, first_name, last_name, balance, points_name, time_zone },
    store_name: await storeName(container),
    must_verify: claim_on === "verified_email",
    points: data.points,
    expires_at: data.voucher?.expires_at ?? data.expires_at,
    offer_name: data.offer?.name,
    voucher_name: data.voucher?.name,
    voucher_code: data.voucher?.code,
    tier_name: data.tier?.name,
    reward_name: data.reward?.name,
    reward_cost: data.reward?.point_cost,
  }
}

/** A notice's data with its names in a locale. What has been deleted keeps the name that it had. */
export async function inLocale(
  container: MedusaContainer,
  data: NoticeData,
  locale: string
): Promise<NoticeData> {
  const { awards, vouchers, rewards } = loyaltyOf(container)
  const { offer, voucher, tier, reward } = data
  const named = <Named extends { name: string }>(
    thing: Named,
    source: Parameters<typeof translated>[0] | undefined
  ): Named => ({ ...thing, name: (source && translated(source, locale).name) ?? thing.name })
  return {
    ...data,
    offer: offer && named(offer, (await awards.texts([offer.id]))[0]),
    voucher:
      voucher && named(voucher, (await vouchers.retrieve({ id: voucher.id }, new Date())).reward),
    tier:
      tier &&
      named(
        tier,
        (await tiersOf(container).snapshot()).ladder.find(({ id }) => id === tier.id)
      ),
    reward:
      reward &&
      named(reward, (await rewards.all({}, null)).find(({ item }) => item.id === reward.id)?.item),
  }
}
