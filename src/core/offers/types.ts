import type { Award, Trigger } from "../../wire/offers"
import type { Listing } from "../listing"

export interface Offer extends Listing {
  trigger: Trigger
  award: Award
}
