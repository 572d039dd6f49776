import type { ReactElement } from "react"
import type { LoyaltyAction, VariantQuote } from "../client"
import { reasonInWords } from "./explanation"
import { classes } from "./parts"
import { Named, useWords } from "./provider"
import { quoteOf } from "./quote-batches"
import { useAnswer } from "./use-answer"

export interface EarnPointsProps {
  /** One of `getQuote`'s variants. */
  quote: VariantQuote
  /** Adds "Why?" if a rule, a tier or an offer changes the figure. Not for use inside a link. */
  explain?: boolean
  className?: string
}

export interface ProductPointsProps extends Omit<EarnPointsProps, "quote"> {
  action: LoyaltyAction
  /** While there is none, as before the shopper has chosen one, nothing shows. */
  variantId: string | undefined
  regionId: string
  /** Decides the tax in a region with several countries. */
  countryCode?: string
}

/** Quotes come from a route that `createQuoteRoute` has made, in place of the action. */
export interface RoutedProductPointsProps extends Omit<ProductPointsProps, "action"> {
  quoteUrl: string
}

/** "Earn 120 points", loaded in the browser. All those that appear together share one request. */
export function ProductPoints(
  props: ProductPointsProps | RoutedProductPointsProps
): ReactElement | null {
  const { variantId, regionId, countryCode, explain, className } = props
  const source = "quoteUrl" in props ? props.quoteUrl : props.action
  const place = { region_id: regionId, ...(countryCode && { country_code: countryCode }) }
  const quoted = useAnswer([place, variantId], async () =>
    variantId ? quoteOf(source, place, variantId) : null
  )
  return quoted ? (
    <Named name={quoted.name}>
      <EarnPoints quote={quoted.quote} explain={explain} className={className} />
    </Named>
  ) : null
}

/** Nothing for a variant that earns nothing. */
export function EarnPoints({ quote, explain, className }: EarnPointsProps): ReactElement | null {
  const words = useWords()
  const { t, points, number } = words
  const { points: own, bonus_points: bonus, reasons } = quote
  if (own + bonus <= 0) return null
  return (
    <div className={classes("loyalty-product", className)}>
      <span className="loyalty-gain">
        {/* A bonus is for the whole order, so a second unit would not earn it again. */}
        {own > 0 && bonus > 0
          ? t("product.earnWithBonus", { points: points(own), bonus: number(bonus) })
          : t("product.earn", { points: points(own + bonus) })}
      </span>
      {explain && reasons.length > 0 && (
        <details className="loyalty-why">
          <summary>{t("why.product")}</summary>
          {reasons.map((reason, at) => (
            <div key={at}>{reasonInWords(reason, words)}</div>
          ))}
        </details>
      )}
    </div>
  )
}
