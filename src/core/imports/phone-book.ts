import type { Customer } from "./matching"

/** Fewer digits than this are an extension or a fragment, and name nobody. */
const MIN_DIGITS = 7

interface Phone {
  /** Without leading zeros. With the country's code if `national` is set. */
  digits: string
  /** The digits after the country's code. Set only if the number was written with one. */
  national?: string
}

/** Parses a number that starts with its country's code. */
export type ParsePhone = (text: string) => { number: string; nationalNumber: string } | undefined

function phoneIn(text: string, parse: ParsePhone): Phone {
  const written = text
    .slice(0, 50)
    .replace(/^tel:|^'/i, "")
    .replace(/^00/, "+")
  const parsed = written.startsWith("+") ? parse(written) : undefined
  return parsed
    ? { digits: parsed.number.slice(1), national: parsed.nationalNumber }
    : { digits: written.replace(/\D/g, "").replace(/^0+/, "") }
}

function isSame(a: Phone, b: Phone): boolean {
  const isLocalFormOf = (local: Phone, full: Phone): boolean =>
    !local.national && local.digits === full.national
  return a.digits === b.digits || isLocalFormOf(a, b) || isLocalFormOf(b, a)
}

/** The last digits of a text that is a phone number and nothing else. */
export function endingOf(text: string): string | null {
  const digits = text.replace(/\D/g, "")
  const isPhone = digits.length >= MIN_DIGITS && !/\p{L}/u.test(text.replace(/^tel:/i, ""))
  return isPhone ? digits.slice(-MIN_DIGITS) : null
}

/** Customers by phone number, however it is spaced, and with or without its country's code. */
export class PhoneBook {
  private readonly byEnding = new Map<string, (Customer & { phone: string })[]>()

  constructor(
    customers: readonly (Customer & { phone: string })[],
    private readonly parse: ParsePhone
  ) {
    for (const customer of customers) {
      const ending = customer.phone.replace(/\D/g, "").slice(-MIN_DIGITS)
      const sharing = this.byEnding.get(ending) ?? []
      this.byEnding.set(ending, sharing)
      sharing.push(customer)
    }
  }

  /**
   * For staff, who see the customer's name: also finds a number that has more or fewer digits in
   * front, such as a country's code without its plus, or an area code.
   */
  withNumberLike(text: string): Customer[] {
    const wanted = phoneIn(text, this.parse)
    const isEndOf = (short: Phone, long: Phone): boolean =>
      !short.national && long.digits.endsWith(short.digits)
    return (this.byEnding.get(endingOf(text) ?? "") ?? []).filter(({ phone }) => {
      const own = phoneIn(phone, this.parse)
      return isSame(own, wanted) || isEndOf(own, wanted) || isEndOf(wanted, own)
    })
  }

  withNumber(text: string): Customer[] {
    const wanted = phoneIn(text, this.parse)
    // A spreadsheet has cut the digits off `1.21256E+10`.
    const isWhole = wanted.digits.length >= MIN_DIGITS && !/\de\+?\d/i.test(text)
    const close = isWhole ? (this.byEnding.get(wanted.digits.slice(-MIN_DIGITS)) ?? []) : []
    return close.filter(({ phone }) => isSame(phoneIn(phone, this.parse), wanted))
  }
}
