import { simpleParser } from "mailparser"
import { SMTPServer } from "smtp-server"
import { shop } from "./index"
import { mailbox } from "./mailbox"

export const SETTINGS = "/admin/loyalty/notification-settings"

/** Turns notifications on for one test. */
export async function turnOn(fields = {}) {
  const before = (await shop.admin.get(SETTINGS)).notification_settings
  shop.afterTest(() => shop.admin.post(SETTINGS, before))
  await shop.admin.post(SETTINGS, { enabled: true, ...fields })
}

/** What the provider was handed for an address. */
export const emailsTo = (address: string) => mailbox.sent.filter(({ to }) => to === address)

export const subjectsTo = (address: string) => emailsTo(address).map((it) => it.content.subject)

/** Starts a mail server on loopback for one test. Answers the list that its emails arrive in. */
export async function startMailServer() {
  const received = []
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    onData: (stream, { envelope }, done) =>
      simpleParser(stream).then((email) => {
        received.push({ ...email, recipients: envelope.rcptTo.map((it) => it.address) })
        done()
      }, done),
  })
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening))
  mailbox.smtpPort = server.server.address().port
  shop.afterTest(() => {
    mailbox.smtpPort = null
    return new Promise((closed) => server.close(closed))
  })
  return received
}

/** Opens a link as a mail program would: with no key and no sign-in. */
export async function follow(link: string, form?: string) {
  const response = await fetch(
    link,
    form === undefined ? {} : { method: "POST", body: new URLSearchParams(form) }
  )
  return { status: response.status, page: await response.text() }
}

export const linkIn = (text: string) => /http\S+unsubscribe\S+/.exec(text)[0]
