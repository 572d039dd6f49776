import { type ReactElement, useRef } from "react"
import type { RedemptionBody, Reward } from "../client"
import { listingConditions } from "./conditions"
import { Item, ItemButton, Items, RefusalNote, Section, type SectionProps, Status } from "./parts"
import { useWords } from "./provider"
import { useAction } from "./use-action"

export interface RewardListProps extends SectionProps {
  rewards: Reward[]
  /** To show minimum orders, and for the gift cards that are bought. */
  currencyCode?: string
  /** Calls `redeemReward`. */
  onRedeem(body: RedemptionBody): Promise<unknown>
  /** Calls `activateReward`. */
  onActivate?(rewardId: string): Promise<unknown>
}

/** The catalogue, where points buy vouchers. */
export function RewardList({
  rewards,
  className,
  headingLevel,
  ...shared
}: RewardListProps): ReactElement {
  const { t } = useWords()
  return (
    <Section
      name="rewards"
      title={t("rewards.title")}
      className={className}
      headingLevel={headingLevel}
    >
      <Items empty={t("rewards.empty")}>
        {rewards
          .filter((reward) => reward.point_cost !== null)
          .map((reward) => (
            <RewardItem key={reward.id} reward={reward} {...shared} />
          ))}
      </Items>
    </Section>
  )
}

function RewardItem({
  reward,
  currencyCode,
  onRedeem,
  onActivate,
}: Omit<RewardListProps, "rewards"> & { reward: Reward }): ReactElement {
  const words = useWords()
  const { t, points } = words
  const redeeming = useAction()
  const activating = useAction()
  // Kept until it succeeds, so that trying again after a lost answer does not buy twice.
  const key = useRef<string | null>(null)

  async function redeem(): Promise<void> {
    key.current ??= crypto.getRandomValues(new Uint32Array(4)).join("-")
    const currency_code = reward.benefit.type === "gift_card" ? currencyCode : undefined
    const body = { reward_id: reward.id, currency_code, idempotency_key: key.current }
    if (await redeeming.run(() => onRedeem(body))) key.current = null
  }

  return (
    <Item
      listing={reward}
      currencyCode={currencyCode}
      badge={reward.point_cost ? points(reward.point_cost) : t("rewards.free")}
      facts={[
        reward.missing_points > 0 &&
          t("rewards.missing", { points: points(reward.missing_points) }),
        ...listingConditions(reward, words),
      ]}
      actions={
        onActivate && reward.activation_status === "requires_activation" ? (
          <ItemButton
            label={t("activate")}
            item={reward}
            quiet
            off={activating.busy}
            onClick={() => activating.run(() => onActivate(reward.id))}
          />
        ) : (
          <ItemButton
            label={t("rewards.redeem")}
            item={reward}
            off={redeeming.busy || !reward.can_redeem}
            onClick={redeem}
          />
        )
      }
    >
      <RefusalNote refusal={redeeming.refusal ?? activating.refusal} />
      <Status>{redeeming.done && t("rewards.redeemed")}</Status>
    </Item>
  )
}
