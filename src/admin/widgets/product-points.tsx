import { defineWidgetConfig } from "@medusajs/admin-sdk"
import type { DetailWidgetProps, HttpTypes } from "@medusajs/types"
import { type ReactNode, useEffect } from "react"
import type { ProductEarning } from "../../operations/quote/product-earning"
import { useProductEarning } from "../api/program"
import { Loaded } from "../components/loaded"
import { Body, Line, Note, Subtle, TextLink } from "../components/parts"
import { Section } from "../components/section"
import { reasonsInWords } from "../lib/reasons"
import { useWords } from "../lib/words"

/** More titles than this are counted, and not listed. */
const NAMED_VARIANTS = 3

const ProductPointsWidget = ({ data }: DetailWidgetProps<HttpTypes.AdminProduct>): ReactNode => {
  const { t } = useWords()
  const query = useProductEarning(data.id)
  const { refetch } = query
  // The product's page stays while its categories are edited.
  useEffect(() => void refetch({ cancelRefetch: false }), [data, refetch])
  return (
    <Section title={t("account.title")}>
      <Loaded query={query}>
        {({ product }) =>
          product.variants.length > 0 ? (
            <Variants {...product} />
          ) : (
            <Note>{t("product.noPrice")}</Note>
          )
        }
      </Loaded>
    </Section>
  )
}

/** One row for all the variants that earn and redeem alike. */
function Variants({ variants, region }: ProductEarning): ReactNode {
  const words = useWords()
  const { t, points } = words
  const alike = new Map<string, ProductEarning["variants"]>()
  for (const variant of variants) {
    const key = JSON.stringify({ ...variant, variant_id: null, title: null })
    alike.set(key, [...(alike.get(key) ?? []), variant])
  }
  return (
    <>
      {[...alike].map(([key, group]) => {
        const [{ rule, redeemable, reasons, ...earns }] = group
        const notes = [
          t(redeemable ? "product.redeemable" : "rules.notRedeemable"),
          ...(rule ? [] : [t("product.noRule")]),
          ...reasonsInWords(reasons, words),
          ...(rule?.counts_for_tiers === false ? [t("rules.notForTiers")] : []),
        ]
        const title =
          group.length > NAMED_VARIANTS
            ? t("rules.counts.variant_ids", { count: group.length })
            : group.map((it) => it.title).join(", ")
        return (
          <Line
            key={key}
            title={title}
            note={notes.map((note, at) => (
              <div key={at}>{note}</div>
            ))}
          >
            {points(earns.points)}
          </Line>
        )
      })}
      <Body>
        <Subtle>
          {t("product.basis", { region: region?.name })}{" "}
          <TextLink to="/loyalty/settings">{t("rules.title")}</TextLink>
        </Subtle>
      </Body>
    </>
  )
}

export const config = defineWidgetConfig({ zone: "product.details.side" })

export default ProductPointsWidget
