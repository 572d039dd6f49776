import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { awardsOf } from "../../core/offers/offer-terms"
import type { Offer as OfferTerms } from "../../core/offers/types"
import type { Program } from "../../core/program"
import type { Reward as RewardTerms } from "../../core/rewards/types"
import type { ListingView } from "../../operations/listings/views"
import { keyOf, useDelete, useWrite } from "../lib/queries"
import { get, type ListQuery, type Page, post } from "../lib/sdk"
import { LOYALTY, useList, useRead, type Write } from "./resource"
import { readStoreCurrencies } from "./store"

export type Reward = ListingView<RewardTerms>
export type Offer = ListingView<OfferTerms>

export interface Listings {
  reward: Reward
  offer: Offer
}

export type Kind = keyof Listings

/** What the form of a reward or an offer needs to know of the store. */
export interface Setup {
  currencies: string[]
  program: Program
  /** Those that an offer can give. */
  rewards: Reward[]
}

const MOST = 1_000

export async function readAll<K extends Kind>(kind: K): Promise<Listings[K][]> {
  const all: Listings[K][] = []
  for (let count = 1; all.length < count;) {
    const query = { limit: MOST, offset: all.length }
    const page = await get<Page<`${K}s`, Listings[K]>>(`${LOYALTY}/${kind}s`, query)
    const items: Listings[K][] = page[`${kind}s`]
    all.push(...items)
    count = items.length > 0 ? page.count : 0
  }
  return all
}

/** Read anew for each form, which takes its first values from it. */
export function useSetup(kind: Kind): UseQueryResult<Setup> {
  return useQuery({
    queryKey: keyOf("setup", kind),
    gcTime: 0,
    queryFn: async () => {
      const [currencies, { program }, rewards] = await Promise.all([
        readStoreCurrencies(),
        get<{ program: Program }>(`${LOYALTY}/program`),
        kind === "offer" ? readAll("reward") : [],
      ])
      return { currencies, program, rewards }
    },
  })
}

/** The offers that give a reward, to the customer or to a friend. */
export async function readOffersGiving(rewardId: string): Promise<Offer[]> {
  const offers = await readAll("offer")
  return offers.filter((offer) => awardsOf(offer).some((it) => it.reward_id === rewardId))
}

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
