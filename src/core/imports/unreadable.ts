const SHOWN_CHARACTERS = 60

/** The only error that the readers of a file throw. Its message is written for the merchant. */
export class Unreadable extends Error {}

/** The file can be read in more than one way. The message names the setting that settles it. */
export class Ambiguous extends Unreadable {}

/** A cell's text in quotes, shortened for an error message. */
export function quoted(text: string): string {
  const shown = [...text.slice(0, 2 * SHOWN_CHARACTERS)].slice(0, SHOWN_CHARACTERS).join("")
  return `"${shown}${shown.length < text.length ? "…" : ""}"`
}

/** Runs a parser, and returns its `Unreadable` error instead of throwing it. */
export function attempt<Value>(read: () => Value): Value | Unreadable {
  try {
    return read()
  } catch (error) {
    if (error instanceof Unreadable) {
      return error
    }
    throw error
  }
}
