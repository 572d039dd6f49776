import { type ReactElement, useState } from "react"
import { Problem } from "./loading"

export function SignInPage({
  onSignIn,
}: {
  onSignIn(email: string, password: string): Promise<void>
}): ReactElement {
  const [error, setError] = useState<unknown>()
  return (
    <form
      className="card narrow"
      onSubmit={(event) => {
        event.preventDefault()
        const form = new FormData(event.currentTarget)
        onSignIn(String(form.get("email")), String(form.get("password"))).catch(setError)
      }}
    >
      <h1>Sign in</h1>
      <p className="muted">
        <code>npm start</code> prints the sample customers and their password.
      </p>
      <label>
        Email{" "}
        <input
          name="email"
          type="email"
          defaultValue="regular@example.com"
          autoComplete="username"
          required
        />
      </label>
      <label>
        Password <input name="password" type="password" autoComplete="current-password" required />
      </label>
      <Problem error={error} />
      <button className="primary">Sign in</button>
    </form>
  )
}
