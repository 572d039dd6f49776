import type { TFunction, TOptions } from "i18next"
import { useMemo } from "react"
import { useTranslation } from "react-i18next"
import { isDefaultName, nameInLocale, withPointsName } from "../../core/points-name"
import { NOT_RENAMED } from "../i18n/not-renamed"
import { useFormat } from "./format"
import { useStoredProgram } from "./stored-program"

export type Translate = TFunction<"loyaltyProgram">

/** Looks texts up in `i18n/`, and calls points by the merchant's name for them. */
export function useText(): Translate {
  const { t, i18n } = useTranslation("loyaltyProgram")
  const { locale } = useFormat()
  const stored = useStoredProgram().points_name
  return useMemo(() => {
    const name = nameInLocale(stored, locale)
    if (isDefaultName(name)) {
      return t
    }
    const lookUp = t as (key: string, options: TOptions) => string
    const named = (key: string, values: TOptions = {}): string =>
      NOT_RENAMED.test(key)
        ? lookUp(key, values)
        : withPointsName(lookUp(key, { ...values, skipInterpolation: true }), name, (part) =>
            i18n.services.interpolator.interpolate(part, values, i18n.language, {})
          )
    return named as unknown as Translate
  }, [t, i18n, locale, stored])
}
