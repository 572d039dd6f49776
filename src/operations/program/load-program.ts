import type { MedusaContainer } from "@medusajs/framework/types"
import { defaultRate, type Program, rateFor } from "../../core/program"
import { loyaltyOf } from "../../medusa/services"
import { defaultCurrency } from "../../medusa/store"
import type { StoredProgram } from "../../modules/loyalty/shared/programs"
import type { Rate } from "../../wire/points"

/** The rate of the store's default currency, or else the first. */
export async function mainRate(
  container: MedusaContainer,
  program: Program
): Promise<Rate | undefined> {
  return rateFor(program, (await defaultCurrency(container)) ?? "") ?? program.rates.at(0)
}

/** Today's program. With `pin`, a fresh install's rate stops following the default currency. */
export async function loadProgram(
  container: MedusaContainer,
  { pin = false } = {}
): Promise<Program> {
  return withRates(container, await loyaltyOf(container).programs.current(), pin)
}

/** The program that was in force at `time`. Null before the install. */
export async function programAt(container: MedusaContainer, time: Date): Promise<Program | null> {
  const stored = await loyaltyOf(container).programs.at(time)
  return stored && withRates(container, stored, true)
}

async function withRates(
  container: MedusaContainer,
  stored: StoredProgram,
  pin: boolean
): Promise<Program> {
  if (stored.rates) {
    return { ...stored, rates: stored.rates }
  }
  const currency = await defaultCurrency(container)
  const rates = currency ? [defaultRate(currency)] : []
  if (pin && currency) {
    await loyaltyOf(container).programs.pinRates(rates)
  }
  return { ...stored, rates }
}
