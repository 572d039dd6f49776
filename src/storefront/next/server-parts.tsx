// Server components. Each loads behind a Suspense boundary, so the page does not wait for it.
import { type ReactElement, Suspense } from "react"
import type { LoyaltyAction } from "../client"
import {
  AccountView,
  type AccountViewProps,
  CheckoutView,
  type CheckoutViewProps,
  ProgramView,
  type ProgramViewProps,
} from "../react"

export type LoyaltyCheckoutProps = Omit<CheckoutViewProps, "data">

export interface LoyaltyAccountProps extends Omit<AccountViewProps, "data"> {
  /** Its currency is used for amounts. By default the store's. */
  regionId?: string
}

export interface LoyaltyProgramProps extends Omit<ProgramViewProps, "data"> {
  action: LoyaltyAction
}

/** The toggle and the rewards, for the checkout's summary. */
export function LoyaltyCheckout(props: LoyaltyCheckoutProps): ReactElement {
  return (
    <Suspense>
      <LoadedCheckout {...props} />
    </Suspense>
  )
}

/** A member's whole page. */
export function LoyaltyAccount(props: LoyaltyAccountProps): ReactElement {
  return (
    <Suspense>
      <LoadedAccount {...props} />
    </Suspense>
  )
}

/** The page that explains the program to anyone. */
export function LoyaltyProgram(props: LoyaltyProgramProps): ReactElement {
  return (
    <Suspense>
      <LoadedProgram {...props} />
    </Suspense>
  )
}

async function LoadedProgram({ action, ...props }: LoyaltyProgramProps): Promise<ReactElement> {
  return <ProgramView {...props} data={await action("getProgram")} />
}

async function LoadedCheckout({ cart, ...props }: LoyaltyCheckoutProps): Promise<ReactElement> {
  const { id, total } = cart
  const items = cart.items?.map((item) => ({ id: item.id, quantity: item.quantity }))
  const data = await props.action("loadCheckout", id)
  return <CheckoutView {...props} cart={{ id, total, items }} data={data} />
}

async function LoadedAccount({ regionId, ...props }: LoyaltyAccountProps): Promise<ReactElement> {
  const data = await props.action("loadAccount", regionId ? { region_id: regionId } : undefined)
  return <AccountView {...props} data={data} />
}
