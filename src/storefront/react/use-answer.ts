import { useEffect, useState } from "react"
import { useLatest } from "./use-latest"

/** Loads in the browser, and again when the question changes. An earlier one's answer never shows. */
export function useAnswer<Answer>(
  question: unknown[],
  load: () => Promise<Answer>
): Answer | undefined {
  const key = JSON.stringify(question)
  const [loaded, setLoaded] = useState<{ key: string; answer: Answer }>()
  const latest = useLatest(load)
  useEffect(() => {
    let isWanted = true
    void latest.current().then((answer) => isWanted && setLoaded({ key, answer }))
    return () => {
      isWanted = false
    }
  }, [key, latest])
  return loaded?.key === key ? loaded.answer : undefined
}
