import { MedusaError } from "@medusajs/framework/utils"
import { type Refusal, refusal } from "../core/refusal"

const MALFORMED = ["invalid_request", "limit_exceeded"]

/** A refusal as the error that Medusa answers with a 400, its code and its message. */
export function refused({ code, message }: Refusal): MedusaError {
  const { INVALID_DATA, NOT_ALLOWED } = MedusaError.Types
  return new MedusaError(MALFORMED.includes(code) ? INVALID_DATA : NOT_ALLOWED, message, code)
}

/** Throws the first refusal among the answers of some rules. */
export function enforce(...answers: (Refusal | null | undefined)[]): void {
  const objection = answers.find(Boolean)
  if (objection) {
    throw refused(objection)
  }
}

export function invalid(message: string): MedusaError {
  return refused(refusal("invalid_request", message))
}

export function notFound(kind: string, id: string): MedusaError {
  return new MedusaError(MedusaError.Types.NOT_FOUND, `${kind} ${id} was not found.`, "not_found")
}

/** Knex puts the whole statement, values and all, before the database's own words. */
const STATEMENT = /^\s*(select|insert|update|delete|with)\s.* - /s

/** Workflows throw errors as plain objects. */
export function messageOf(error: unknown): string {
  return typeof error === "object" && error && "message" in error
    ? String(error.message).replace(STATEMENT, "")
    : String(error)
}
