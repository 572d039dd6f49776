import { ActionMenu } from "@medusajs/dashboard/components"
import { createDataTableColumnHelper } from "@medusajs/ui"
import { type ReactNode, useMemo } from "react"
import { type Tier, useTiers } from "../../api/tiers"
import { useFormat } from "../../lib/format"
import { useListQuery } from "../../lib/list-query"
import { useText } from "../../lib/text"
import { ListTable } from "../list-table"
import { useTierActions } from "./tier-actions"
import { TierName } from "./tier-name"
import { TierPromotion } from "./tier-promotion"

const column = createDataTableColumnHelper<Tier>()

function RowActions({ tier }: { tier: Tier }): ReactNode {
  const groups = useTierActions(tier).map((actions) => ({ actions }))
  return (
    <div className="flex w-full justify-end" onClick={(event) => event.stopPropagation()}>
      <ActionMenu groups={groups} />
    </div>
  )
}

export function LadderTable(): ReactNode {
  const t = useText()
  const format = useFormat()
  const query = useTiers(useListQuery())

  const columns = useMemo(
    () => [
      column.accessor("name", {
        header: t("tiers.tier"),
        cell: ({ row }) => <TierName tier={row.original} />,
      }),
      column.accessor("tier_rules", {
        header: t("tiers.threshold"),
        cell: ({ getValue }) =>
          getValue()
            .map((rule) => format.money(rule.min_purchase_value, rule.currency_code))
            .join(" · ") || t("tiers.staffOnly"),
      }),
      column.accessor("earn_multiplier", {
        header: t("tiers.multiplier"),
        cell: ({ getValue }) => t("general.multiplier", { value: format.number(getValue()) }),
      }),
      column.accessor("promo_id", {
        header: t("tiers.promotion"),
        cell: ({ row }) => <TierPromotion tier={row.original} />,
      }),
      column.accessor("member_count", {
        header: t("tiers.members"),
        cell: ({ getValue }) => format.number(getValue()),
      }),
      column.display({ id: "action", cell: ({ row }) => <RowActions tier={row.original} /> }),
    ],
    [t, format]
  )

  return (
    <ListTable
      query={query}
      rows={query.data?.tiers}
      columns={columns}
      heading={t("tiers.title")}
      subHeading={t("tiers.subtitle")}
      action={{ label: t("general.create"), to: "create" }}
      enableSearch={false}
      rowHref={(tier) => `/loyalty/tiers/${tier.id}`}
      empty={{ heading: t("tiers.empty"), description: t("tiers.emptyHint") }}
    />
  )
}
