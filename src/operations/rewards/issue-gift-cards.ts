import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Refusal } from "../../core/refusal"
import { unavailable } from "../../core/rewards/availability"
import type { RewardTerms } from "../../core/rewards/types"
import { hasGiftCardPlugin } from "../../medusa/cart/gift-cards"
import { graph, loggerOf, loyaltyOf } from "../../medusa/services"
import type { Voucher } from "../../modules/loyalty/rewards/voucher-rows"
import { messageOf } from "../../utils/errors"

export function checkIssuable(container: MedusaContainer, reward: RewardTerms): Refusal | null {
  return reward.benefit.type !== "gift_card" || hasGiftCardPlugin(container)
    ? null
    : unavailable(reward, "is a gift card, which needs @medusajs/loyalty-plugin in the store")
}

/**
 * Issues a voucher's gift card, and returns 1 if it did. The unique code prevents a second card.
 */
export async function issueGiftCard(
  container: MedusaContainer,
  voucherId: string
): Promise<number> {
  const { vouchers } = loyaltyOf(container)
  const { code, gift_card, reward } = await vouchers.retrieve({ id: voucherId }, new Date())
  if (!gift_card || gift_card.id) {
    return 0
  }
  const find = async (): Promise<{ id: string; status: string } | undefined> => {
    const request = { entity: "gift_card", fields: ["id", "status"], filters: { code } }
    return (await graph<{ id: string; status: string }>(container, request))[0]
  }
  if (!(await find())) {
    const card = { code, value: gift_card.amount, currency_code: gift_card.currency_code }
    await container.resolve(Modules.WORKFLOW_ENGINE).run("create-gift-cards", {
      input: [
        { ...card, reference: "loyalty_voucher", reference_id: voucherId, note: reward.name },
      ],
    })
  }
  // The gift-card plugin calls a card "redeemed" once it has its funds.
  const card = await find()
  if (card?.status !== "redeemed") {
    throw new Error(
      `Gift card ${card?.id} was created without its funds. Delete it to issue it anew.`
    )
  }
  await vouchers.noteIssued(voucherId, card.id)
  return 1
}

/** Tries to issue a gift card. If that fails, the sweep issues it later. */
export async function issueOrLeave(container: MedusaContainer, voucherId: string): Promise<void> {
  await issueGiftCard(container, voucherId).catch((error: unknown) => {
    loggerOf(container).warn(
      `The gift card of ${voucherId} will be issued later: ${messageOf(error)}`
    )
  })
}

/** The vouchers, with their gift cards where those can be issued now. */
export async function withGiftCards(
  container: MedusaContainer,
  all: Voucher[]
): Promise<Voucher[]> {
  const issued: Voucher[] = []
  for (const voucher of all) {
    if (voucher.gift_card) {
      await issueOrLeave(container, voucher.id)
    }
    issued.push(
      voucher.gift_card
        ? await loyaltyOf(container).vouchers.retrieve(voucher, new Date())
        : voucher
    )
  }
  return issued
}
