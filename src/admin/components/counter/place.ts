import { useState } from "react"
import type { Program } from "../../../core/program"

const STORAGE_KEY = "loyalty_counter"

/** The currency and the sales channel of a counter's sales. An empty channel is none. */
export type Place = Record<"currency" | "channel", string>

function remembered(): Partial<Place> {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}") ?? {}
  } catch {
    return {}
  }
}

/** This browser's last choice, or else the store's defaults, as far as the program has them. */
export function usePlace(program: Program, store: Partial<Place>): [Place, (place: Place) => void] {
  const [chosen, setChosen] = useState(remembered)
  const currencies = program.rates.map((rate) => rate.currency_code)
  const channels = program.sales_channel_ids
  const usual = channels.find((id) => id === store.channel) ?? channels.at(0) ?? store.channel
  const place = {
    currency:
      [chosen.currency, store.currency].find((it) => currencies.includes(it ?? "")) ??
      currencies[0],
    channel: chosen.channel ?? usual ?? "",
  }
  const choose = (next: Place): void => {
    setChosen(next)
    localStorage.setItem(STORAGE_KEY, JSON.stringify(next))
  }
  return [place, choose]
}
