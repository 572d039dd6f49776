import { decimal } from "../../decimal"
import { ladderOf } from "../ladder"
import { DEFAULT_TIER_SETTINGS } from "../window"

export const tier = (name, thresholds) => ({
  id: name,
  name,
  thresholds: new Map(Object.entries(thresholds).map(([code, it]) => [code, decimal(it)])),
})

export const spend = (amount, at = "2026-01-10T12:00:00Z", currency_code = "usd") => ({
  amount: decimal(amount),
  occurred_at: new Date(at),
  currency_code,
})

export const rules = (window = {}) => ({
  ladder: ladderOf([tier("Gold", { usd: 300, eur: 280 }), tier("Silver", { usd: 100, eur: 90 })]),
  window: { ...DEFAULT_TIER_SETTINGS, time_zone: "UTC", ...window },
  notice_days: 14,
})
