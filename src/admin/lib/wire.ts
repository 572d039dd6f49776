/** A record of the server's as it arrives, with its dates as text. */
export type Wire<T> = {
  [Key in keyof T]: T[Key] extends Date ? string : Date extends T[Key] ? string | null : T[Key]
}
