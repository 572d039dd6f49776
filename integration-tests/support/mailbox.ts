import {
  AbstractNotificationProviderService,
  ModuleProvider,
  Modules,
} from "@medusajs/framework/utils"

/**
 * What the provider has been asked to send, and the channels on which it fails. With `smtpPort`, it
 * also delivers to the mail server on that port of this machine.
 */
export const mailbox = { sent: [], broken: [] as string[], smtpPort: null as number | null }

async function deliver({ to, content, data }, port: number) {
  const { createTransport } = await import("nodemailer")
  await createTransport({ host: "127.0.0.1", port, ignoreTLS: true }).sendMail({
    from: "shop@example.com",
    to,
    ...content,
    list: data.unsubscribe_url && { unsubscribe: data.unsubscribe_url },
  })
}

class MailboxProvider extends AbstractNotificationProviderService {
  static identifier = "mailbox"

  async send(notification) {
    if (mailbox.broken.includes(notification.channel)) throw new Error("The provider is down.")
    if (mailbox.smtpPort) await deliver(notification, mailbox.smtpPort)
    mailbox.sent.push(notification)
    return {}
  }
}

export default ModuleProvider(Modules.NOTIFICATION, { services: [MailboxProvider] })
