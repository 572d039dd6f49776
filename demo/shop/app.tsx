import type { HttpTypes } from "@medusajs/types"
import { type ReactElement, useSyncExternalStore } from "react"
import { AccountPage } from "./account-page"
import { forgetCart } from "./cart"
import { CheckoutPage } from "./checkout-page"
import { useLoaded, Waiting } from "./loading"
import { sdk } from "./medusa"
import { ProductsPage } from "./products-page"
import { SignInPage } from "./sign-in-page"

const PAGES = [
  { hash: "#products", title: "Shop", Page: ProductsPage },
  { hash: "#checkout", title: "Cart", Page: CheckoutPage },
  { hash: "#account", title: "Account", Page: AccountPage },
]

async function loadCustomer(): Promise<HttpTypes.StoreCustomer | null> {
  if (!(await sdk.client.getToken())) return null
  // The token may be out of date, or of an earlier store on this port.
  return sdk.store.customer.retrieve().then(
    ({ customer }) => customer,
    () => null
  )
}

function onHashChange(notify: () => void): () => void {
  addEventListener("hashchange", notify)
  return () => removeEventListener("hashchange", notify)
}

export function App(): ReactElement {
  const { data: customer, error, after } = useLoaded(loadCustomer)
  const hash = useSyncExternalStore(onHashChange, () => location.hash)
  const current = PAGES.find((page) => page.hash === hash) ?? PAGES[0]

  async function signIn(email: string, password: string): Promise<void> {
    forgetCart()
    await after(sdk.auth.login("customer", "emailpass", { email, password }))
  }

  return (
    <>
      <header>
        <span className="brand">Sample Roasters</span>
        {customer && (
          <nav>
            {PAGES.map((page) => (
              <a
                key={page.hash}
                href={page.hash}
                aria-current={page === current ? "page" : undefined}
              >
                {page.title}
              </a>
            ))}
            <button onClick={() => after(sdk.client.clearToken())}>Sign out</button>
          </nav>
        )}
      </header>
      <main>
        {customer === undefined && <Waiting error={error} />}
        {customer === null && <SignInPage onSignIn={signIn} />}
        {customer && <current.Page />}
      </main>
    </>
  )
}
