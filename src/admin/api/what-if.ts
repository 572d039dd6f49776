import { useMutation } from "@tanstack/react-query"
import type { Program } from "../../core/program"
import type { TierSettings } from "../../core/tiers/window"
import type { Comparison } from "../../operations/reports/simulate"
import { get, type Page, post } from "../lib/sdk"
import { readAll } from "./listings"
import { LOYALTY, type Write } from "./resource"
import { type Tier, TIERS } from "./tiers"

/** What a form would save. A tier or an offer without an `id` is new. */
export interface Trial {
  program?: Partial<Program>
  tier_settings?: Partial<TierSettings>
  tier?: { id?: string }
  offer?: { id?: string }
}

/** Today's records by their ids, and last the one that is tried. */
function withTried(today: { id: string }[], tried?: { id?: string }): { id?: string }[] {
  const others = today.filter(({ id }) => id !== tried?.id).map(({ id }) => ({ id }))
  return tried ? [...others, tried] : others
}

export function useSimulation(): Write<Trial, { simulation: Comparison }> {
  return useMutation({
    mutationFn: async ({ tier, offer, ...settings }) => {
      const [offers, ladder] = await Promise.all([
        readAll("offer"),
        tier && get<Page<"tiers", Tier>>(TIERS, { limit: 100 }),
      ])
      return post(`${LOYALTY}/simulations`, {
        ...settings,
        tiers: ladder && withTried(ladder.tiers, tier),
        offers: withTried(offers, offer),
      })
    },
  })
}
