import { useQueryParams } from "@medusajs/dashboard/hooks"
import type { DataTableDateComparisonOperator, DataTableFilter } from "@medusajs/ui"
import { useMemo } from "react"
import { type MemberFilters, useCustomerGroups } from "../../api/accounts"
import type { TierLabel } from "../../api/tiers"
import { filterValue } from "../../lib/list-query"
import { useWords } from "../../lib/words"

export const NO_TIER = "none"

const FILTERS = ["tier_id", "customer_group_id", "min_points", "max_points", "last_active_at"]

const SPANS_IN_DAYS = [30, 90, 365]

/** The menu of the members' filters. */
export function useMemberFilters(tiers: TierLabel[] = []): DataTableFilter[] {
  const { t, date } = useWords()
  const groups = useCustomerGroups().data?.customer_groups
  return useMemo(() => {
    const optionsOf = (records: { id: string; name: string | null }[] = []) =>
      records.map(({ id, name }) => ({ value: id, label: name ?? id }))
    const balance = {
      type: "number",
      includeOperators: false,
      placeholder: t("general.points"),
    } as const
    const filters: (DataTableFilter | false)[] = [
      tiers.length > 0 && {
        id: "tier_id",
        type: "radio",
        label: t("tiers.tier"),
        options: [...optionsOf(tiers), { value: NO_TIER, label: t("members.filters.noTier") }],
      },
      !!groups?.length && {
        id: "customer_group_id",
        type: "select",
        label: t("members.filters.group"),
        options: optionsOf(groups),
      },
      { ...balance, id: "min_points", label: t("members.filters.minPoints") },
      { ...balance, id: "max_points", label: t("members.filters.maxPoints") },
      {
        id: "last_active_at",
        type: "date",
        label: t("members.lastActivity"),
        options: (["$gte", "$lte"] as const).flatMap((side) =>
          SPANS_IN_DAYS.map((days) => ({
            label: t(side === "$gte" ? "members.filters.within" : "members.filters.notWithin", {
              days,
            }),
            value: { [side]: daysAgo(days) },
          }))
        ),
        rangeOptionLabel: t("members.filters.otherDates"),
        rangeOptionStartLabel: t("members.filters.since"),
        rangeOptionEndLabel: t("members.filters.notSince"),
        formatDateValue: date,
      },
    ]
    return filters.filter((filter) => filter !== false)
  }, [t, date, tiers, groups])
}

/** The filters in the address, as the route takes them. */
export function useChosenFilters(): MemberFilters {
  const params = useQueryParams(FILTERS)
  const [tier, groups, min, max, activity] = FILTERS.map((name) => filterValue(params[name]))
  const { $gte, $lte } = (activity ?? {}) as DataTableDateComparisonOperator
  return {
    tier_id: tier ? String(tier) : undefined,
    customer_group_id: [groups ?? []].flat().map(String),
    min_points: typeof min === "number" ? Math.ceil(min) : undefined,
    max_points: typeof max === "number" ? Math.floor(max) : undefined,
    active_since: $gte,
    inactive_since: $lte,
  }
}

/** Midnight in the browser's time zone, as in Medusa's own date filters. */
function daysAgo(days: number): string {
  const now = new Date()
  return new Date(now.getFullYear(), now.getMonth(), now.getDate() - days).toISOString()
}
