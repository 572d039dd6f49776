import { AccountView } from "medusa-plugin-loyalty-storefront/react"
import type { ReactElement } from "react"
import { useLoaded, Waiting } from "./loading"
import { loyalty } from "./medusa"

const loadAccount = () => loyalty("loadAccount")

export function AccountPage(): ReactElement {
  const { data, error } = useLoaded(loadAccount)
  if (!data) return <Waiting error={error} />
  return (
    <>
      <h1>Your account</h1>
      <AccountView action={loyalty} data={data} />
    </>
  )
}
