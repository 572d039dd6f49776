import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
} from "react"
import type { PointsName } from "../client"
import type { Messages } from "./messages"
import { type Words, wordsFor } from "./words"

// Not the machine's own, which would differ between a server's render and the browser's.
const LOCALE = "en-US"
const TIME_ZONE = "UTC"

export interface LoyaltyProviderProps {
  /** For numbers, money, dates and plurals, and to pick one of `languages`. By default `en-US`. */
  locale?: string
  /** The kit's texts by language or locale, as in `{ de, fr }`. Any other locale gets English. */
  languages?: Record<string, Messages>
  /** By default `UTC`. */
  timeZone?: string
  /** Your own texts, which come before those of any language. */
  messages?: Messages
  /** The program's `points_name`, for components in a layout of your own. Ready parts load it. */
  pointsName?: PointsName
  children?: ReactNode
}

const WordsContext = createContext<Omit<LoyaltyProviderProps, "children"> & { words: Words }>({
  words: wordsFor(LOCALE, TIME_ZONE),
})

// Set only in a browser, so a server's requests do not share it.
let lastWords: Words | undefined

/** The words of the page's provider, for code outside a component. */
export function wordsOfPage(): Words | undefined {
  return lastWords
}

/** Optional: without it, the kit speaks English. */
export function LoyaltyProvider({
  locale = LOCALE,
  languages,
  timeZone = TIME_ZONE,
  messages,
  pointsName,
  children,
}: LoyaltyProviderProps): ReactElement {
  const value = useMemo(() => {
    const words = wordsFor(locale, timeZone, messages, pointsName, languages)
    return { locale, languages, timeZone, messages, pointsName, words }
  }, [locale, languages, timeZone, messages, pointsName])
  useEffect(() => {
    lastWords = value.words
  }, [value])
  return <WordsContext.Provider value={value}>{children}</WordsContext.Provider>
}

/** Gives a ready part the name that came with its data, and keeps the page's other settings. */
export function Named({
  name,
  children,
}: {
  name: PointsName | undefined
  children: ReactNode
}): ReactElement {
  const { words: _, ...outer } = useContext(WordsContext)
  return (
    <LoyaltyProvider {...outer} pointsName={name ?? outer.pointsName}>
      {children}
    </LoyaltyProvider>
  )
}

export function useWords(): Words {
  return useContext(WordsContext).words
}
