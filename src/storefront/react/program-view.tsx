import type { ReactElement } from "react"
import { isRefused, type Outcome, type Program } from "../client"
import { isOpenTo } from "../client/page-data"
import { Boundary, Unavailable } from "./boundary"
import { awardInWords, listingConditions, offerConditions, tierPerks } from "./conditions"
import { JoinLink } from "./join-prompt"
import { classes, Item, Section, type SectionProps } from "./parts"
import { termsOf, thresholdOf } from "./program-terms"
import { Named, useWords } from "./provider"

export interface ProgramViewProps extends SectionProps {
  /** From `action("getProgram")`. */
  data: Outcome<{ program: Program }>
  /** The shopper's currency. By default that of the program's first rate. */
  currencyCode?: string
  /** Where a guest registers. Leave it out for a customer who is signed in. */
  joinUrl?: string
}

/** Explains the program to anyone. Nothing where it is off, or has no rate for the currency. */
export function ProgramView({ className, data, ...props }: ProgramViewProps): ReactElement {
  return (
    <div className={classes("loyalty-parts", className)}>
      <Boundary data={data}>
        {isRefused(data) ? (
          <Unavailable />
        ) : (
          <Named name={data.program?.points_name}>
            <Sections {...props} program={data.program} />
          </Named>
        )}
      </Boundary>
    </div>
  )
}

type Props = Omit<ProgramViewProps, "data"> & { program: Program }

interface ListProps extends SectionProps {
  program: Program
  currency: string
}

function Sections({ program, currencyCode, joinUrl, headingLevel }: Props): ReactElement | null {
  const words = useWords()
  const currency = currencyCode?.toLowerCase() ?? program.rates[0]?.currency_code
  const rate = program.rates.find((it) => it.currency_code === currency)
  if (!rate || !isOpenTo({ program })) return null
  const shared = { program, currency, headingLevel }
  return (
    <>
      <div className="loyalty-columns">
        <Section name="terms" title={words.t("program.title")} headingLevel={headingLevel}>
          <ul className="loyalty-stack">
            {termsOf(program, rate, words).map((term) => term && <li key={term}>{term}</li>)}
          </ul>
          {joinUrl && program.earning_enabled && <JoinLink href={joinUrl} />}
        </Section>
        <Tiers {...shared} />
      </div>
      <div className="loyalty-columns">
        <Offers {...shared} />
        <Rewards {...shared} />
      </div>
    </>
  )
}

function Tiers({ program, currency, ...section }: ListProps): ReactElement | null {
  const words = useWords()
  const { t, days } = words
  const { basis, window, window_days } = program.tier_settings
  const items = program.tiers.flatMap((tier) => {
    const threshold = thresholdOf(tier, basis, currency, words)
    const listing = { ...tier, image_url: tier.icon_url, fine_print: null, min_order_values: {} }
    return threshold === null ? (
      []
    ) : (
      <Item
        key={tier.id}
        listing={listing}
        badge={threshold}
        facts={tierPerks(tier, currency, words)}
      />
    )
  })
  return items.length === 0 ? null : (
    <Section name="tiers" title={t("program.tiers")} {...section}>
      <p className="loyalty-muted">
        {t(`program.window.${window}`, { days: days(window_days ?? 0) })}
      </p>
      <ul className="loyalty-items">{items}</ul>
    </Section>
  )
}

function Offers({ program, currency, ...section }: ListProps): ReactElement | null {
  const words = useWords()
  const { offers, tiers } = program
  return offers.length === 0 || !program.earning_enabled ? null : (
    <Section name="offers" title={words.t("program.offers")} {...section}>
      <ul className="loyalty-items">
        {offers.map((offer) => (
          <Item
            key={offer.id}
            listing={offer}
            currencyCode={currency}
            badge={awardInWords(offer.award, words)}
            facts={[
              ...offerConditions(offer, { currencyCode: currency, tiers }, words),
              offer.requires_activation && words.t("offers.activation"),
            ]}
          />
        ))}
      </ul>
    </Section>
  )
}

function Rewards({ program, currency, ...section }: ListProps): ReactElement | null {
  const words = useWords()
  const { t, points } = words
  const forSale = program.rewards
    .filter(({ point_cost }) => point_cost !== null)
    .sort((a, b) => Number(a.point_cost) - Number(b.point_cost))
  return forSale.length === 0 ? null : (
    <Section name="rewards" title={t("rewards.title")} {...section}>
      <ul className="loyalty-items">
        {forSale.map((reward) => (
          <Item
            key={reward.id}
            listing={reward}
            currencyCode={currency}
            badge={reward.point_cost ? points(reward.point_cost) : t("rewards.free")}
            facts={listingConditions(reward, words)}
          />
        ))}
      </ul>
    </Section>
  )
}
