import { type ReactElement, useSyncExternalStore } from "react"
import { AccountPage } from "./account-page"
import { CheckoutPage } from "./checkout-page"
import { DemoInbox } from "./demo-inbox"
import { InboxPage } from "./inbox-page"
import { LanguageChoice } from "./language"
import { useLoaded, Waiting } from "./loading"
import { ProductsPage } from "./products-page"
import { ProgramPage } from "./program-page"
import { loadCustomer, type PageProps, signOut } from "./session"
import { RegisterPage, SignInPage } from "./sign-in-page"
import { VerifyPage } from "./verify-page"

interface Route {
  hash: string
  Page(props: PageProps): ReactElement
  /** In the menu. */
  title?: string
  only?: "guests" | "customers"
}

const ROUTES: Route[] = [
  { hash: "#products", title: "Shop", Page: ProductsPage },
  { hash: "#program", title: "Loyalty", Page: ProgramPage },
  { hash: "#checkout", title: "Cart", Page: CheckoutPage },
  { hash: "#account", title: "Account", Page: AccountPage, only: "customers" },
  { hash: "#account", Page: SignInPage, only: "guests" },
  { hash: "#sign-in", title: "Sign in", Page: SignInPage, only: "guests" },
  { hash: "#inbox", title: "Inbox", Page: InboxPage },
  { hash: "#register", Page: RegisterPage, only: "guests" },
  { hash: "#verify", Page: VerifyPage },
]

function onHashChange(notify: () => void): () => void {
  addEventListener("hashchange", notify)
  return () => removeEventListener("hashchange", notify)
}

export function App(): ReactElement {
  const { data: customer, error, after } = useLoaded(loadCustomer)
  const hash = useSyncExternalStore(onHashChange, () => location.hash)
  const routes = ROUTES.filter(({ only }) => only !== (customer ? "guests" : "customers"))
  const current = routes.find((route) => route.hash === hash.split("=")[0]) ?? routes[0]

  return (
    <>
      <header>
        <span className="brand">Sample Roasters</span>
        {customer !== undefined && (
          <nav>
            {routes
              .filter(({ title }) => title)
              .map((route) => (
                <a
                  key={route.hash}
                  href={route.hash}
                  aria-current={route === current ? "page" : undefined}
                >
                  {route.title}
                </a>
              ))}
            {customer && <button onClick={() => after(signOut())}>Sign out</button>}
            <LanguageChoice />
          </nav>
        )}
      </header>
      <main>
        {customer && current.Page !== VerifyPage && <DemoInbox email={customer.email} />}
        {customer === undefined ? (
          <Waiting error={error} />
        ) : (
          // What a page shows depends on who is signed in.
          <current.Page key={customer?.id} customer={customer} />
        )}
      </main>
    </>
  )
}
