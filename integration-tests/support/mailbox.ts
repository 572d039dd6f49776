import {
  AbstractNotificationProviderService,
  ModuleProvider,
  Modules,
} from "@medusajs/framework/utils"

/** What the provider has been asked to send, and the channels on which it fails. */
export const mailbox = { sent: [], broken: [] as string[] }

class MailboxProvider extends AbstractNotificationProviderService {
  static identifier = "mailbox"

  async send(notification) {
    if (mailbox.broken.includes(notification.channel)) throw new Error("The provider is down.")
    mailbox.sent.push(notification)
    return {}
  }
}

export default ModuleProvider(Modules.NOTIFICATION, { services: [MailboxProvider] })
