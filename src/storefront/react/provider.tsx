import { createContext, type ReactElement, type ReactNode, useContext, useMemo } from "react"
import type { Messages } from "./messages"
import { type Words, wordsFor } from "./words"

// Not the machine's own, which would differ between a server's render and the browser's.
const LOCALE = "en-US"
const TIME_ZONE = "UTC"

const WordsContext = createContext(wordsFor(LOCALE, TIME_ZONE))

export interface LoyaltyProviderProps {
  /** For numbers, money, dates and plurals. By default `en-US`. */
  locale?: string
  /** By default `UTC`. */
  timeZone?: string
  messages?: Messages
  children?: ReactNode
}

/** Optional: without it, the kit speaks English. */
export function LoyaltyProvider({
  locale = LOCALE,
  timeZone = TIME_ZONE,
  messages,
  children,
}: LoyaltyProviderProps): ReactElement {
  const words = useMemo(() => wordsFor(locale, timeZone, messages), [locale, timeZone, messages])
  return <WordsContext.Provider value={words}>{children}</WordsContext.Provider>
}

export function useWords(): Words {
  return useContext(WordsContext)
}
