import { useRef, useState } from "react"
import { isRefused, type Outcome, type Refusal, refusalOf } from "../client"
import { FAILED } from "./words"

/** A callback may answer a refusal or throw one. Either way it becomes a value. */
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

export interface Action {
  /** Answers whether it succeeded. While one call runs, another is ignored. */
  run(call: () => Promise<unknown>): Promise<boolean>
  busy: boolean
  done: boolean
  refusal: Refusal | null
}

const IDLE = { busy: false, done: false, refusal: null }

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, "run">>(IDLE)
  const running = useRef(false)

  async function run(call: () => Promise<unknown>): Promise<boolean> {
    if (running.current) return false
    running.current = true
    setState({ ...IDLE, busy: true })
    const outcome = await settle(call)
    running.current = false
    const refusal = isRefused(outcome) ? outcome.refusal : null
    setState({ busy: false, done: !refusal, refusal })
    return !refusal
  }

  return { ...state, run }
}
