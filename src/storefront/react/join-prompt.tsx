import type { ReactElement } from "react"
import { isRefused, type JoinData, type LoyaltyAction, type OpenOffer } from "../client"
import { isOpenTo } from "../client/page-data"
import { settle } from "../client/settle"
import { Boundary } from "./boundary"
import { Section, type SectionProps } from "./parts"
import { Named, useWords } from "./provider"
import { useAnswer } from "./use-answer"

export interface JoinPromptProps extends SectionProps {
  action: LoyaltyAction
  cart: { id: string; total: number; items?: { id: string; quantity: number }[] | null }
  /** Where a guest registers. */
  joinUrl: string
}

/** Tells a guest what this cart would earn a member. Nothing if it would earn nothing. */
export function JoinPrompt({ action, cart, ...props }: JoinPromptProps): ReactElement | null {
  const units = cart.items?.map(({ id, quantity }) => [id, quantity])
  const data = useAnswer([cart.id, cart.total, units], () =>
    settle<JoinData>(() => action("loadJoin", cart.id))
  )
  if (!data || isRefused(data)) return null
  return (
    <Boundary data={data}>
      <Named name={data.program?.points_name}>
        <Invitation {...data} {...props} />
      </Named>
    </Boundary>
  )
}

function Invitation({
  quote,
  program,
  joinUrl,
  ...section
}: JoinData & Omit<JoinPromptProps, "action" | "cart">): ReactElement | null {
  const { t, points } = useWords()
  const earned = quote.points + quote.bonus_points
  if (earned <= 0 || !isOpenTo({ program })) return null
  const welcome = program.offers.reduce((sum, offer) => sum + pointsForJoining(offer), 0)
  return (
    <Section name="join" title={t("join.title", { points: points(earned) })} {...section}>
      {welcome > 0 && <p>{t("join.welcome", { points: points(welcome) })}</p>}
      {program.guest_earning && <p className="loyalty-muted">{t("join.waiting")}</p>}
      <JoinLink href={joinUrl} />
    </Section>
  )
}

export function JoinLink({ href }: { href: string }): ReactElement {
  return (
    <a className="loyalty-button" href={href}>
      {useWords().t("join.submit")}
    </a>
  )
}

function pointsForJoining({ trigger, award, requires_activation }: OpenOffer): number {
  return trigger.type === "signup" && !requires_activation ? (award.points ?? 0) : 0
}
