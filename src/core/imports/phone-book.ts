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

  withNumber(text: string): Customer[] {
    const wanted = phoneIn(text, this.parse)
    // A spreadsheet has cut the digits off `1.21256E+10`.
    const isWhole = wanted.digits.length >= MIN_DIGITS && !/\de\+?\d/i.test(text)
    const close = isWhole ? (this.byEnding.get(wanted.digits.slice(-MIN_DIGITS)) ?? []) : []
    return close.filter(({ phone }) => isSame(phoneIn(phone, this.parse), wanted))
  }
}
