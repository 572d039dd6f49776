// Importing this file stops a boot or a migration on a Medusa that is too old.
import { version } from "@medusajs/medusa/package.json"

export const MEDUSA_VERSION: string = version

/** The supported range of Medusa's minor releases. A test checks it against package.json. */
export const OLDEST_SUPPORTED = "2.21"
export const NEWEST_TESTED = "2.23"

/** Compares major and minor numbers only. */
export function isOlder(one: string, other: string): boolean {
  const [[major, minor], [otherMajor, otherMinor]] = [one, other].map((it) =>
    it.split(".").map(Number)
  )
  return major < otherMajor || (major === otherMajor && minor < otherMinor)
}

export function untestedVersionWarning(installed: string): string | null {
  return isOlder(NEWEST_TESTED, installed)
    ? `medusa-plugin-loyalty is tested up to Medusa ${NEWEST_TESTED}, and this store runs ` +
        `${installed}. Try a checkout with points and a return, or update the plugin.`
    : null
}

if (isOlder(MEDUSA_VERSION, OLDEST_SUPPORTED)) {
  throw new Error(
    `medusa-plugin-loyalty needs Medusa ${OLDEST_SUPPORTED} or later, and this store runs ` +
      `${MEDUSA_VERSION}. Update the store's @medusajs packages, or take the plugin out of its config.`
  )
}
