import type { NotificationKind } from "../../../wire/offers"

/** The built-in texts of one language. */
export interface Language {
  /** Translated by a language model, and not checked by a native speaker. */
  model_translated: boolean
  /** For a program that has not named its points. */
  points_name: { one: string; other: string }
  /** `subject` and `body` are templates. `topic` names the kind in the link that turns it off. */
  kinds: Record<NotificationKind, { subject: string; body: string; topic: string }>
  /** What stands around the text of an email. */
  frame: Record<"visit" | "claim" | "balance" | "code" | "turnOff" | "turnOffInAccount", string>
  /** The page behind the link. */
  page: Record<"ask" | "turnOff" | "isOff" | "othersStay" | "turnOn" | "invalid" | "why", string>
  /** For previews. */
  sample: Record<"first_name" | "last_name" | "reward" | "tier", string>
}
