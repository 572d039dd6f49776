import { de } from "medusa-plugin-loyalty-storefront/languages/de"
import { es } from "medusa-plugin-loyalty-storefront/languages/es"
import { fr } from "medusa-plugin-loyalty-storefront/languages/fr"
import type { ReactElement } from "react"

const KEY = "sample_shop_locale"
const NAMES = { "en-US": "English", "de-DE": "Deutsch", "fr-FR": "Français", "es-ES": "Español" }

export const LANGUAGES = { de, fr, es }

/** For the kit, and for what the server words. The sample shop's own texts stay English. */
export const locale = Object.keys(NAMES).find((it) => it === localStorage.getItem(KEY)) ?? "en-US"

export function LanguageChoice(): ReactElement {
  return (
    <select
      aria-label="Language of the loyalty parts"
      defaultValue={locale}
      onChange={({ target }) => {
        localStorage.setItem(KEY, target.value)
        location.reload()
      }}
    >
      {Object.entries(NAMES).map(([tag, name]) => (
        <option key={tag} value={tag} lang={tag}>
          {name}
        </option>
      ))}
    </select>
  )
}
