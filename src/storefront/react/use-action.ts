import { useRef, useState } from "react"
import { isRefused, type Refusal } from "../client"
import { settle } from "../client/settle"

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
