import type { MedusaResponse, MedusaStoreRequest } from "@medusajs/framework/http"
import { isOnChannel } from "../../../../core/listing"
import { NOTICE_KINDS } from "../../../../core/notices"
import { nameInLocale } from "../../../../core/points-name"
import { loyaltyOf } from "../../../../medusa/services"
import { openToAll } from "../../../../operations/listings/views"
import { loadProgram } from "../../../../operations/program/load-program"
import { openTiers } from "../../../../operations/tiers/open-tiers"

export async function GET(req: MedusaStoreRequest, res: MedusaResponse): Promise<void> {
  const { allow_negative_balance, product_rules, excluded_customer_group_ids, ...program } =
    await loadProgram(req.scope)
  const [{ tiers, tier_settings }, rewards, offers, { settings }] = await Promise.all([
    openTiers(req.scope, req.locale),
    openToAll(req.scope, loyaltyOf(req.scope).rewards, req.locale),
    openToAll(req.scope, loyaltyOf(req.scope).offers, req.locale),
    loyaltyOf(req.scope).notices.settings(),
  ])
  const channelIds = req.publishable_key_context.sales_channel_ids
  const isHere = (it: { sales_channel_ids: string[] }): boolean =>
    [null, ...channelIds].some((id) => isOnChannel(it, id))
  res.json({
    program: {
      ...program,
      points_name: nameInLocale(program.points_name, req.locale),
      on_this_channel: isHere(program),
      has_product_rules: product_rules.length > 0,
      notification_kinds: NOTICE_KINDS.filter(
        (it) => settings.enabled && settings.kinds[it].enabled
      ),
      tier_settings,
      tiers,
      rewards: rewards.filter(isHere),
      offers: offers.filter(isHere),
    },
  })
}
