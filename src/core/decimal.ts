/** An exact decimal with 18 places, held as an integer: `1.5` is `1_500_000_000_000_000_000n`. */
export type Decimal = bigint

const PLACES = 18

export const ONE: Decimal = 10n ** BigInt(PLACES)

/**
 * Medusa copies amounts through doubles, so an amount that means 63.11 can arrive as
 * 63.109999999999992. This tolerance is allowed before an amount is rounded down or compared.
 */
export const NOISE: Decimal = ONE / 10_000_000n

const NOTATION = /^(-?)(\d+)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

/** Reads a number as it is written. Places beyond the 18th are cut off. */
export function decimal(value: number | string): Decimal {
  const match = NOTATION.exec(String(value))
  if (!match) {
    throw new RangeError(`${value} is not a decimal number`)
  }
  const [, sign, whole, fraction = "", exponent = "0"] = match
  const shift = PLACES - fraction.length + Number(exponent)
  const digits = BigInt(sign + whole + fraction)
  return shift >= 0 ? digits * 10n ** BigInt(shift) : digits / 10n ** BigInt(-shift)
}

export function toText(value: Decimal): string {
  const size = abs(value)
  const fraction = (size % ONE).toString().padStart(PLACES, "0").replace(/0+$/, "")
  return `${value < 0n ? "-" : ""}${size / ONE}${fraction && "."}${fraction}`
}

/** For JSON answers: the nearest double, without the noise below the ninth place. */
export function toNumber(value: Decimal): number {
  return Number(toText(roundHalfUp(value, ONE / 1_000_000_000n)))
}

/** The smallest amount of a currency: 0.01 for two decimals. */
export function minorUnit(decimals: number): Decimal {
  return ONE / 10n ** BigInt(decimals)
}

/** `a * b`, cut off after the 18th place. */
export function times(a: Decimal, b: Decimal): Decimal {
  return (a * b) / ONE
}

/** `a / b`, cut off after the 18th place. */
export function over(a: Decimal, b: Decimal): Decimal {
  return (a * ONE) / b
}

/** `value * part / whole`, cut off after the 18th place. Returns 0 if `whole` is 0. */
export function portion(value: Decimal, part: Decimal, whole: Decimal): Decimal {
  return whole === 0n ? 0n : (value * part) / whole
}

export function roundDown(value: Decimal, step: Decimal): Decimal {
  return value - (((value % step) + step) % step)
}

export function roundHalfUp(value: Decimal, step: Decimal): Decimal {
  return roundDown(value + step / 2n, step)
}

/** How many whole `step`s fit into a value that is not negative. */
export function countDown(value: Decimal, step: Decimal = ONE): number {
  return Number(value / step)
}

/** How many whole `step`s it takes to cover a value that is not negative. */
export function countUp(value: Decimal, step: Decimal = ONE): number {
  return Number((value + step - 1n) / step)
}

export function sum(values: readonly Decimal[]): Decimal {
  return values.reduce((total, value) => total + value, 0n)
}

export function min(first: Decimal, ...rest: Decimal[]): Decimal {
  return rest.reduce((least, value) => (value < least ? value : least), first)
}

export function max(first: Decimal, ...rest: Decimal[]): Decimal {
  return rest.reduce((most, value) => (value > most ? value : most), first)
}

export function abs(value: Decimal): Decimal {
  return value < 0n ? -value : value
}

export function sameAmount(a: Decimal, b: Decimal): boolean {
  return abs(a - b) <= NOISE
}
