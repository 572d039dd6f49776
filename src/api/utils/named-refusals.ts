import type {
  MedusaNextFunction,
  MedusaRequest,
  MedusaResponse,
  MiddlewareRoute,
} from "@medusajs/framework/http"
import { nameInLocale, refusalWithPointsName } from "../../core/points-name"
import { isTranslated, translateRefusal } from "../../core/refusal-texts/translate"
import { loggerOf, loyaltyOf } from "../../medusa/services"
import { messageOf } from "../../utils/errors"
import type { RefusalCode } from "../../wire/refusal-codes"

/**
 * The refusals that speak of points to a person, for the name in English. Each puts a user's text in quotes. Others, such as
 * `invalid_request`, name the API's fields, and a code that is not the plugin's has the store's words.
 */
const CODES: unknown[] = [
  "below_minimum_points",
  "currency_not_supported",
  "insufficient_points",
  "limit_exceeded",
  "not_returnable",
  "program_disabled",
  "redemption_changed",
  "restoration_exceeds_purchase",
  "reward_unavailable",
  "voucher_canceled",
] satisfies RefusalCode[]

/** Where an answer lists refused entries, each with `error` and `error_code`. */
const ENTRY_PATHS = [
  "preview.redeem",
  "rewards.cart",
  ...["order", "preview.order"].flatMap((order) =>
    ["", ".products", ".shipping"].map((level) => `${order}${level}.redemptions_result.redeemed`)
  ),
].map((path) => path.split("."))

type Fields = Record<string, unknown>

/**
 * Gives refusals the request's language and the points' name as they leave. Checkout is one of
 * Medusa's own routes.
 */
export const namedRefusals: MiddlewareRoute[] = ["/store", "/admin"].map((matcher) => ({
  matcher,
  middlewares: [nameRefusals],
}))

function nameRefusals(req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction): void {
  const json = res.json.bind(res)
  res.json = (body: unknown) => {
    const [field, code] = res.statusCode >= 400 ? ["message", "code"] : ["error", "error_code"]
    const places = res.statusCode >= 400 ? [[]] : ENTRY_PATHS
    const locale = localeOf(req)
    const isNamed = (it: Fields): boolean =>
      CODES.includes(it[code]) && /point/i.test(String(it[field]))
    const refusals = places
      .flatMap((path) => objectsAt(body, path))
      .filter((it) =>
        isTranslated(locale) ? it[code] && typeof it[field] === "string" : isNamed(it)
      )
    if (refusals.length === 0) {
      return json(body)
    }
    const warn = (error: unknown): void =>
      loggerOf(req.scope).warn(
        `A refusal was sent in English, without the points' name: ${messageOf(error)}`
      )
    loyaltyOf(req.scope)
      .programs.current()
      .then((program) => {
        for (const it of refusals) {
          const english = String(it[field])
          const name = nameInLocale(program.points_name, locale)
          it[field] =
            translateRefusal(english, locale, program) ??
            (isNamed(it) ? refusalWithPointsName(english, name) : english)
        }
      })
      .catch(warn)
      .then(() => json(body))
      .catch(warn)
    return res
  }
  next()
}

/** Medusa reads the header only on store routes. */
function localeOf(req: MedusaRequest): string {
  return req.locale ?? req.get("x-medusa-locale") ?? ""
}

/** The objects at the end of a path, through any lists on the way. */
function objectsAt(value: unknown, path: string[]): Fields[] {
  return [value]
    .flat()
    .filter((it): it is Fields => typeof it === "object" && it !== null)
    .flatMap((it) => (path.length === 0 ? [it] : objectsAt(it[path[0]], path.slice(1))))
}
