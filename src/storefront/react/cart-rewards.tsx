import type { ReactElement } from "react"
import type { CartPreview, RedeemBody, Reward } from "../client"
import { entriesOf, refusalIn } from "./entries"
import { Item, ItemButton, RefusalNote, Section, type SectionProps } from "./parts"
import { useWords } from "./provider"
import { useAction } from "./use-action"

export interface CartRewardsProps extends SectionProps {
  /** From `listRewards` with the `cart_id`. */
  rewards: Reward[]
  /** What is on the cart now, so that its points and other rewards stay. */
  preview: CartPreview
  /** Calls `applyToCart`, and loads both props again. */
  onApply(body: RedeemBody): Promise<unknown>
}

/** The rewards that work in a cart, with what each saves or why it cannot. Nothing if there are none. */
export function CartRewards({
  rewards,
  preview,
  onApply,
  ...section
}: CartRewardsProps): ReactElement | null {
  const words = useWords()
  const { t, points, money } = words
  // One for all, since each request replaces everything on the cart.
  const action = useAction()
  const currency = preview.order.currency_code ?? "xxx"
  const usable = rewards.flatMap(({ cart, ...reward }) =>
    cart && (reward.benefit.type === "discount" || reward.benefit.type === "product")
      ? [{ reward, cart }]
      : []
  )
  if (usable.length === 0) return null

  function change(reward_id: string, target: string | null): void {
    const others = entriesOf(preview.redeem.filter((entry) => entry.reward_id !== reward_id))
    const redeem = target === null ? others : [{ reward_id, target }, ...others]
    void action.run(() => onApply({ redeem }))
  }

  return (
    <Section name="cart-rewards" title={t("cartRewards.title")} {...section}>
      <ul className="loyalty-items">
        {usable.map(({ reward, cart }) => {
          const refusal = refusalIn([cart])
          const isOnCart = preview.redeem.some((entry) => entry.reward_id === reward.id)
          const cost = refusal ? reward.point_cost : cart.point_cost
          const isByVoucher = !refusal && cart.point_cost === 0 && reward.point_cost !== 0
          return (
            <Item
              key={reward.id}
              listing={reward}
              badge={isByVoucher ? t("cartRewards.voucher") : cost ? points(cost) : null}
              facts={[
                refusal && words.refusal(refusal),
                cart.discount > 0 &&
                  t("cartRewards.saves", { amount: money(cart.discount, currency) }),
              ]}
              actions={
                <ItemButton
                  label={t(isOnCart ? "cartRewards.remove" : "cartRewards.use")}
                  item={reward}
                  quiet={isOnCart}
                  off={action.busy || (refusal !== null && !isOnCart)}
                  onClick={() => change(reward.id, isOnCart ? null : cart.target)}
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
