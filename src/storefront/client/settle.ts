import { type Outcome, type Refusal, refusalOf } from "./refusals"

/** Stands for a failure of the network or the server, whose own text is not for shoppers. */
export const FAILED: Refusal = { code: "failed", message: "That did not work. Please try again." }

/** A call may answer a refusal, throw one, or fail. Each of these becomes a value. */
export async function settle<Answer>(
  call: () => Promise<Outcome<Answer>>
): Promise<Outcome<Answer>> {
  try {
    return await call()
  } catch (error) {
    const refusal = refusalOf(error)
    // The shopper sees a plain sentence, so the cause must reach the developer.
    if (!refusal) console.error(error)
    return { refusal: refusal ?? FAILED }
  }
}
