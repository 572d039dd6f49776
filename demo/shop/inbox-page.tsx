import { type ReactElement, useEffect, useState } from "react"

const PAUSE_MS = 2_000

interface Email {
  to: string
  subject: string
  /** Missing if the store uses its provider's templates. */
  html?: string
  sent_at: string
}

/** `demo/inbox` writes this file, newest first. */
async function loadEmails(): Promise<Email[]> {
  const file = `../shop-inbox/${location.port || 80}-emails.json`
  return (await fetch(file, { cache: "no-store" })).json()
}

/** Stands in for every customer's mailbox. */
export function InboxPage(): ReactElement {
  const [emails, setEmails] = useState<Email[]>()
  useEffect(() => {
    // A look that fails is made up for by the next.
    const look = (): unknown => loadEmails().then(setEmails, () => undefined)
    const timer = setInterval(look, PAUSE_MS)
    look()
    return () => clearInterval(timer)
  }, [])

  return (
    <div className="stack">
      <h1>Inbox</h1>
      <p className="demo-only">
        <strong>Demo only.</strong> These are the emails that the store has sent since it started,
        to anyone. None left this machine.
      </p>
      {emails?.length === 0 && <p className="muted">No emails yet. Register, or place an order.</p>}
      {emails?.map(({ to, subject, html, sent_at }) => (
        <details key={`${sent_at} ${to} ${subject}`} className="email">
          <summary>
            <strong>{subject}</strong>{" "}
            <span className="muted">
              to {to}, {new Date(sent_at).toLocaleTimeString()}
            </span>
          </summary>
          {html && (
            <iframe
              title={subject}
              sandbox="allow-popups allow-popups-to-escape-sandbox"
              srcDoc={html.replace("<head>", '<head><base target="_blank">')}
            />
          )}
        </details>
      ))}
    </div>
  )
}
