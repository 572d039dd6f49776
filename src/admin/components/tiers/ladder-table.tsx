import { createDataTableColumnHelper } from "@medusajs/ui"
import { type ReactNode, useMemo } from "react"
import { type Tier, useTierBasis, useTiers } from "../../api/tiers"
import { useListQuery } from "../../lib/list-query"
import { useWords } from "../../lib/words"
import { ListTable } from "../list-table"
import { RowActions } from "../record-actions"
import { thresholdsInWords } from "./thresholds"
import { useTierActions } from "./tier-actions"
import { TierName } from "../tier-name"
import { TierPromotion } from "./tier-promotion"

const column = createDataTableColumnHelper<Tier>()

function TierActions({ tier }: { tier: Tier }): ReactNode {
  return <RowActions groups={useTierActions(tier)} />
}

export function LadderTable(): ReactNode {
  const words = useWords()
  const { t, number } = words
  const basis = useTierBasis()
  const query = useTiers(useListQuery())

  const columns = useMemo(
    () => [
      column.accessor("name", {
        header: t("tiers.tier"),
        cell: ({ row }) => <TierName tier={row.original} />,
      }),
      column.accessor("tier_rules", {
        header: t("tiers.threshold"),
        cell: ({ row }) => thresholdsInWords(words, basis, row.original) || t("tiers.staffOnly"),
      }),
      column.accessor("earn_multiplier", {
        header: t("tiers.multiplier"),
        cell: ({ getValue }) => t("general.multiplier", { value: number(getValue()) }),
      }),
      column.accessor("promo_id", {
        header: t("tiers.promotion"),
        cell: ({ row }) => <TierPromotion tier={row.original} />,
      }),
      column.accessor("member_count", {
        header: t("tiers.members"),
        cell: ({ getValue }) => number(getValue()),
      }),
      column.display({ id: "action", cell: ({ row }) => <TierActions tier={row.original} /> }),
    ],
    [t, number, words, basis]
  )

  return (
    <ListTable
      query={query}
      rows={query.data?.tiers}
      columns={columns}
      heading={t("nav.tiers")}
      subHeading={t(`tiers.subtitles.${basis}`)}
      action={{ label: t("general.create"), to: "create" }}
      enableSearch={false}
      rowHref={(tier) => `/loyalty/tiers/${tier.id}`}
      empty={{ heading: t("tiers.empty"), description: t("tiers.emptyHint") }}
    />
  )
}
