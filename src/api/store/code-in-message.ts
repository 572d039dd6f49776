import type {
  MedusaNextFunction,
  MedusaRequest,
  MedusaResponse,
  MiddlewareRoute,
} from "@medusajs/framework/http"

const HEADER = "x-loyalty-code-in-message"

/**
 * `@medusajs/js-sdk` keeps only the message of an error. A request with this header gets the code in
 * front of the message too. It is on all store routes, since checkout is one of Medusa's own.
 */
export const codeInMessage: MiddlewareRoute = { matcher: "/store", middlewares: [repeatCode] }

function repeatCode(req: MedusaRequest, res: MedusaResponse, next: MedusaNextFunction): void {
  if (req.get(HEADER) === "true") {
    const json = res.json.bind(res)
    res.json = (body: unknown) => {
      const { code, message } = Object(body)
      const isRefusal = res.statusCode >= 400 && res.statusCode < 500 && typeof code === "string"
      return json(isRefusal ? { ...Object(body), message: `[${code}] ${message}` } : body)
    }
  }
  next()
}
