import type { UseQueryResult } from "@tanstack/react-query"
import type { Offer as OfferTerms } from "../../core/offers/types"
import type { Reward as RewardTerms } from "../../core/rewards/types"
import type { ListingView } from "../../operations/listings/views"
import { useDelete, useWrite } from "../lib/queries"
import { type ListQuery, type Page, post } from "../lib/sdk"
import { LOYALTY, useList, useRead, type Write } from "./resource"

export type Reward = ListingView<RewardTerms>
export type Offer = ListingView<OfferTerms>

export interface Listings {
  reward: Reward
  offer: Offer
}

export type Kind = keyof Listings

export function useListings<K extends Kind>(
  kind: K,
  query: ListQuery
): UseQueryResult<Page<`${K}s`, Listings[K]>> {
  return useList(`${LOYALTY}/${kind}s`, query)
}

export function useListing<K extends Kind>(
  kind: K,
  id: string
): UseQueryResult<Record<K, Listings[K]>> {
  return useRead(`${LOYALTY}/${kind}s/${id}`)
}

/** Creates one, or with an id changes it. */
export function useSaveListing<K extends Kind>(
  kind: K,
  id?: string
): Write<Partial<Listings[K]>, Record<K, Listings[K]>> {
  return useWrite((body) => post(`${LOYALTY}/${kind}s${id ? `/${id}` : ""}`, body))
}

export function useDeleteListing(kind: Kind): Write<string> {
  return useDelete(`${LOYALTY}/${kind}s`)
}
