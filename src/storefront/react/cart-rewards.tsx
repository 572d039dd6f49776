import type { ReactElement } from "react"
import { type CartPreview, isRefused, type RedeemBody, type Reward, type Voucher } from "../client"
import { settle } from "../client/settle"
import { type Choice, choicesOf } from "./cart-choices"
import { entriesOf, withRoomFor } from "./entries"
import { Item, ItemButton, RefusalNote, Section, type SectionProps } from "./parts"
import { useWords } from "./provider"
import { useAction } from "./use-action"

export interface CartRewardsProps extends SectionProps {
  /** From `listRewards` with the `cart_id`. */
  rewards: Reward[]
  /** From `listVouchers`, for those whose reward has left the catalogue. */
  vouchers?: Voucher[]
  /** What is on the cart now, so that its points and other rewards stay. */
  preview: CartPreview
  /** Calls `applyToCart`, and loads the data again. */
  onApply(body: RedeemBody): Promise<unknown>
}

/** The rewards that work in a cart, with what each saves or why it cannot. Nothing if there are none. */
export function CartRewards({
  rewards,
  vouchers = [],
  preview,
  onApply,
  ...section
}: CartRewardsProps): ReactElement | null {
  const words = useWords()
  const { t, points, money } = words
  // One for all, since each request replaces everything on the cart.
  const action = useAction()
  const currency = preview.order.currency_code ?? "xxx"
  const choices = choicesOf(rewards, vouchers, preview)
  if (choices.length === 0) return null

  async function change({ reward, entries, cost }: Choice, wanted: boolean): Promise<unknown> {
    const others = entriesOf(preview.redeem.filter((entry) => entry.reward_id !== reward.id))
    if (!wanted) return onApply({ redeem: others })
    let outcome: unknown
    for (const entry of entries) {
      outcome = await settle(() => onApply({ redeem: [entry, ...withRoomFor(preview, cost ?? 0)] }))
      if (!isRefused(outcome) || outcome.refusal.code !== "product_not_in_order") break
    }
    return outcome
  }

  return (
    <Section name="cart-rewards" title={t("cartRewards.title")} {...section}>
      <ul className="loyalty-items">
        {choices.map((choice) => {
          const { reward, cost, discount, savesNothing, refusal } = choice
          const isOnCart = preview.redeem.some((entry) => entry.reward_id === reward.id)
          return (
            <Item
              key={reward.id}
              listing={reward}
              badge={cost === null ? t("cartRewards.voucher") : points(cost)}
              facts={[
                refusal && words.refusal(refusal),
                discount > 0 && t("cartRewards.saves", { amount: money(discount, currency) }),
                savesNothing && t("cartRewards.savesNothing"),
              ]}
              actions={
                <ItemButton
                  label={t(isOnCart ? "cartRewards.remove" : "cartRewards.use")}
                  item={reward}
                  quiet={isOnCart}
                  off={action.busy || ((refusal !== null || savesNothing) && !isOnCart)}
                  onClick={() => action.run(() => change(choice, !isOnCart))}
                />
              }
            />
          )
        })}
      </ul>
      <RefusalNote refusal={action.refusal} />
    </Section>
  )
}
