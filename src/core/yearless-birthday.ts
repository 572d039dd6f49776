/** `--05-27`, as a birthday is written if its year is not known. */
export function withoutYear(birthday: string): string {
  return `--${birthday.slice(-5)}`
}

export function hasYear(birthday: string): boolean {
  return !birthday.startsWith("--")
}
