import type {
  MedusaNextFunction,
  MedusaRequest,
  MedusaResponse,
  MiddlewareRoute,
} from "@medusajs/framework/http"
import type { MedusaContainer } from "@medusajs/framework/types"
import { loggerOf } from "../../medusa/services"
import { bringsPoints, findClaim, findClaims } from "../../operations/guests/claims"
import { messageOf } from "../../utils/errors"
import { waitAtMost } from "../../utils/wait"
import { claimPointsWorkflow } from "../../workflows/accounts/workflows/claim-points"

/** After this long a verification is answered, and its claim goes on unawaited. */
const PATIENCE_MS = 3_000

/** Medusa sends no event for a verified address, so the claim is paid as its route answers. */
export const claimOnVerification: MiddlewareRoute = {
  matcher: "/auth/verification/confirm",
  methods: ["POST"],
  middlewares: [claimBeforeAnswering],
}

function claimBeforeAnswering(
  req: MedusaRequest,
  res: MedusaResponse,
  next: MedusaNextFunction
): void {
  const json = res.json.bind(res)
  res.json = (body: unknown) => {
    const { entity_id, entity_type } = Object(body)
    if (res.statusCode !== 200 || entity_type !== "email") {
      return json(body)
    }
    const claiming = claimAddress(req.scope, String(entity_id)).catch(warning(req.scope))
    waitAtMost(PATIENCE_MS, claiming, undefined)
      .then(() => json(body))
      .catch(warning(req.scope))
    return res
  }
  next()
}

async function claimAddress(container: MedusaContainer, email: string): Promise<void> {
  for (const { customer_id } of (await findClaims(container, [email])).filter((it) => it.proven)) {
    await claimPointsWorkflow(container).run({ input: { customer_id } })
  }
}

/** Pays a customer's claim if it is due. Returns whether points still wait for them to prove it. */
export async function claimIfProven(
  container: MedusaContainer,
  customer_id: string
): Promise<boolean> {
  const claim = await findClaim(container, customer_id)
  if (claim?.proven) {
    await claimPointsWorkflow(container).run({ input: { customer_id } }).catch(warning(container))
  }
  return !!claim && !claim.proven && bringsPoints(container, claim)
}

/** A claim that fails must not fail a sign-up or a balance. The sweep tries it again. */
function warning(container: MedusaContainer): (error: unknown) => void {
  return (error) =>
    loggerOf(container).warn(`Waiting points could not be claimed: ${messageOf(error)}`)
}
