import type { HttpTypes } from "@medusajs/types"
import { useQueryClient, type UseQueryResult } from "@tanstack/react-query"
import { useEffect } from "react"
import type { AdminTier } from "../../api/admin/tiers/helpers"
import type { TierSettings } from "../../core/tiers/window"
import type { TierRecord } from "../../modules/tier/types"
import type { TierSettingsView } from "../../operations/tiers/rules"
import { refresh, useDelete, useWrite } from "../lib/queries"
import { type ListQuery, type Page, post } from "../lib/sdk"
import type { Wire } from "../lib/wire"
import { routeKey, useList, useRead, type Write } from "./resource"

export type TierLabel = Pick<TierRecord, "id" | "name" | "color">

export type Tier = Wire<AdminTier>

export const TIERS = "/admin/tiers"
const SETTINGS = "/admin/tier-settings"
const REASSIGNMENT_POLL_MS = 1_500

export function useTiers(query: ListQuery): UseQueryResult<Page<"tiers", Tier>> {
  return useList(TIERS, query)
}

export function useTier(id: string): UseQueryResult<{ tier: Tier }> {
  return useRead(`${TIERS}/${id}`)
}

export function useTierCustomers(
  id: string,
  query: ListQuery
): UseQueryResult<Page<"customers", HttpTypes.AdminCustomer>> {
  return useList(`${TIERS}/${id}/customers`, query)
}

export function useDeleteTier(): Write<string> {
  return useDelete(TIERS)
}

type Settings = { tier_settings: TierSettingsView }

export function useTierSettings(): UseQueryResult<Settings> {
  return useRead<Settings>(SETTINGS, undefined, {
    refetchInterval: ({ state }) => state.data?.tier_settings.reassigning && REASSIGNMENT_POLL_MS,
  })
}

/** Spend, until the settings have loaded. */
export function useTierBasis(): TierSettings["basis"] {
  return useTierSettings().data?.tier_settings.basis ?? "spend"
}

/** Whether customers are being reassigned. The tiers' members are fetched again when that ends. */
export function useReassigning(): boolean {
  const client = useQueryClient()
  const { data, dataUpdatedAt } = useTierSettings()
  const reassigning = data?.tier_settings.reassigning ?? false
  // A short reassignment can start and end between two answers, so every calm answer counts.
  useEffect(() => {
    const isNew = dataUpdatedAt > Date.now() - REASSIGNMENT_POLL_MS
    if (isNew && !reassigning) refresh(client, routeKey(TIERS))
  }, [client, reassigning, dataUpdatedAt])
  return reassigning
}

export function useSaveTierSettings(): Write<Partial<TierSettings>> {
  return useWrite((settings) => post(SETTINGS, settings))
}
