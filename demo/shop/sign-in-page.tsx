import { type ReactElement, type ReactNode, useState } from "react"
import { hasCart } from "./cart"
import { Problem, reloadPage } from "./loading"
import { type Credentials, register, signIn } from "./session"

export function SignInPage(): ReactElement {
  return (
    <CredentialsForm title="Sign in" email="regular@example.com" onSubmit={signIn}>
      <code>npm start</code> prints the sample customers and their password. New here?{" "}
      <a href="#register">Register</a>
    </CredentialsForm>
  )
}

export function RegisterPage(): ReactElement {
  return (
    <CredentialsForm title="Register" isNew onSubmit={register}>
      Already a customer? <a href="#sign-in">Sign in instead</a>
    </CredentialsForm>
  )
}

interface FormProps {
  title: string
  email?: string
  isNew?: boolean
  onSubmit(credentials: Credentials): Promise<void>
  children: ReactNode
}

function CredentialsForm({ title, email, isNew, onSubmit, children }: FormProps): ReactElement {
  const [error, setError] = useState<unknown>()
  const [busy, setBusy] = useState(false)

  async function submit(form: FormData): Promise<void> {
    setBusy(true)
    try {
      await onSubmit({ email: String(form.get("email")), password: String(form.get("password")) })
      await reloadPage()
      if (hasCart()) location.hash = "#checkout"
      else if (isNew) location.hash = "#account"
    } catch (cause) {
      setError(cause)
    }
    setBusy(false)
  }

  return (
    <form
      className="card narrow"
      onSubmit={(event) => {
        event.preventDefault()
        if (!busy) void submit(new FormData(event.currentTarget))
      }}
    >
      <h1>{title}</h1>
      <p className="muted">{children}</p>
      <label>
        Email{" "}
        <input name="email" type="email" defaultValue={email} autoComplete="username" required />
      </label>
      <label>
        Password{" "}
        <input
          name="password"
          type="password"
          autoComplete={isNew ? "new-password" : "current-password"}
          required
        />
      </label>
      <Problem error={error} />
      <button className="primary" aria-disabled={busy}>
        {title}
      </button>
    </form>
  )
}
