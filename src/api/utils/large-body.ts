import type {
  MedusaNextFunction,
  MedusaRequest,
  MedusaResponse,
  MiddlewareFunction,
} from "@medusajs/framework/http"
import { json } from "body-parser"
import { checkJsonText } from "../../core/limits"
import type { Refusal } from "../../core/refusal"
import { refused } from "../../utils/errors"

/**
 * Parses a JSON body that may be larger than Medusa's usual 100 kB. Medusa would parse it before it
 * asks who sent it, and 5 MB of brackets take a second and 170 MB, so they are counted first.
 */
export function largeBody(limit: string): MiddlewareFunction {
  return (req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction) => {
    let objection: Refusal | null = null
    const verify = (_req: unknown, _res: unknown, bytes: Buffer): void => {
      if ((objection = checkJsonText(bytes))) {
        throw new Error(objection.message)
      }
    }
    json({ limit, verify })(req, res, (error) => next(objection ? refused(objection) : error))
  }
}
