export const ENTRY_TYPES = ["earn", "redeem", "restore", "reverse", "expire", "adjust"] as const

export type EntryType = (typeof ENTRY_TYPES)[number]
