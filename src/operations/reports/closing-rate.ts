import type { MedusaContainer } from "@medusajs/framework/types"
import { type Program, rateFor } from "../../core/program"
import { loyaltyOf } from "../../medusa/services"
import type { Rate } from "../../wire/points"
import { mainRate, programAt } from "../program/load-program"

/** The rate at the end of a span, so that a new rate does not change the report of a past year. */
export async function closingRate(
  container: MedusaContainer,
  today: Program,
  asked: string | undefined,
  end: Date
): Promise<Rate | undefined> {
  const code = asked ?? (await mainRate(container, today))?.currency_code ?? ""
  const then = await loyaltyOf(container).programs.at(new Date(end.getTime() - 1))
  return then?.rates?.find((it) => it.currency_code === code) ?? rateFor(today, code)
}

/** As `closingRate`, but never today's: a currency that had no rate then takes its next. */
export async function recordedRate(
  container: MedusaContainer,
  asked: string | undefined,
  end: Date
): Promise<Rate | undefined> {
  const { programs } = loyaltyOf(container)
  const at = new Date(Math.max(end.getTime() - 1, (await programs.installedAt()).getTime()))
  const then = await programAt(container, at)
  const rate = then && (asked ? rateFor(then, asked) : await mainRate(container, then))
  return rate ?? (asked ? programs.nextRate(asked, at) : undefined)
}
