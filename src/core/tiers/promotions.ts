import { type Refusal, refusal } from "../refusal"

/** A Medusa promotion that is, or has just been, the perk of a tier. */
export interface Perk {
  id: string
  code: string
  active: boolean
  /** Medusa gives an automatic promotion to everyone, so it can be neither given nor withheld. */
  automatic: boolean
}

/** The ids of the tier promotions that one customer may and may not use. */
export interface PromotionRights {
  /** Every promotion that belongs to a tier. */
  reserved: string[]
  /** The promotion of the customer's tier. */
  own: string | null
  /** The tier promotion that the customer's carts were last given. */
  previous: string | null
}

export interface CodeChanges {
  add: string[]
  drop: string[]
}

function isWithheld(
  perk: Perk,
  { own }: PromotionRights,
  ids: readonly (string | null)[]
): boolean {
  return perk.id !== own && !perk.automatic && ids.includes(perk.id)
}

/** The codes to add and to drop, so that a cart has only its customer's tier promotion. */
export function codeChanges(
  codes: readonly string[],
  perks: readonly Perk[],
  rights: PromotionRights
): CodeChanges {
  const add = perks.filter((perk) => perk.id === rights.own && perk.active && !perk.automatic)
  const drop = perks.filter((perk) =>
    isWithheld(perk, rights, [...rights.reserved, rights.previous])
  )
  return {
    add: add.map((perk) => perk.code).filter((code) => !codes.includes(code)),
    drop: drop.map((perk) => perk.code).filter((code) => codes.includes(code)),
  }
}

export function checkCodes(
  codes: readonly string[],
  perks: readonly Perk[],
  rights: PromotionRights
): Refusal | null {
  const withheld = perks.find(
    (perk) => codes.includes(perk.code) && isWithheld(perk, rights, rights.reserved)
  )
  return withheld
    ? refusal(
        "tier_promotion_members_only",
        `The promotion ${withheld.code} is only for members of its tier.`
      )
    : null
}

/**
 * Whether the changes only improve a cart, so that they can wait while a payment is in progress.
 */
export function canWait(
  { drop }: CodeChanges,
  perks: readonly Perk[],
  lowerTiers: readonly { promo_id: string | null }[]
): boolean {
  const outgrown = perks.filter(({ id }) => lowerTiers.some((tier) => tier.promo_id === id))
  return drop.every((code) => outgrown.some((perk) => perk.code === code))
}
