import { refusalOf } from "medusa-plugin-loyalty-storefront/client"
import { type ReactElement, useCallback, useEffect, useRef, useState } from "react"

const reloads = new Set<() => Promise<void>>()

/** Loads the data of everything on the page again. */
export async function reloadPage(): Promise<void> {
  await Promise.all([...reloads].map((reload) => reload()))
}

interface Loaded<Data> {
  data?: Data
  error?: unknown
  /** Makes a change, and loads again before it answers, whether or not it was refused. */
  after<Answer>(change: Promise<Answer>): Promise<Answer>
}

/** `load` must be the same function on every render. */
export function useLoaded<Data>(load: () => Promise<Data>): Loaded<Data> {
  const [state, setState] = useState<{ data?: Data; error?: unknown }>({})
  const turns = useRef(0)
  const reload = useCallback(async () => {
    const turn = ++turns.current
    const loaded = await load().then(
      (data) => ({ data }),
      (error: unknown) => ({ error })
    )
    if (turn === turns.current) setState(loaded)
  }, [load])
  useEffect(() => {
    void reload()
    reloads.add(reload)
    return () => void reloads.delete(reload)
  }, [reload])
  return { ...state, after: (change) => change.finally(reload) }
}

export function Problem({ error }: { error: unknown }): ReactElement | null {
  if (!error) return null
  return (
    <p className="problem" role="alert">
      {(refusalOf(error) ?? (error as Error)).message}
    </p>
  )
}

export function Waiting({ error }: { error: unknown }): ReactElement {
  return error ? <Problem error={error} /> : <p className="muted">Loading…</p>
}
