// The demo's email provider. It sends nothing, and puts each email in a public file that the sample
// shop shows. Never use it in a real store.
import { mkdirSync, writeFileSync } from "node:fs"
import path from "node:path"
import type { ProviderSendNotificationDTO } from "@medusajs/framework/types"
import {
  AbstractNotificationProviderService,
  ModuleProvider,
  Modules,
} from "@medusajs/framework/utils"

const KEPT = 50

class DemoEmailProvider extends AbstractNotificationProviderService {
  static override identifier = "demo-inbox"
  private emails: object[] = []

  constructor(
    _dependencies: unknown,
    private readonly options: { file: string }
  ) {
    super()
  }

  override async send({ to, template, content }: ProviderSendNotificationDTO): Promise<object> {
    const email = { to, subject: template, ...content, sent_at: new Date() }
    this.emails = [email, ...this.emails].slice(0, KEPT)
    mkdirSync(path.dirname(this.options.file), { recursive: true })
    writeFileSync(this.options.file, JSON.stringify(this.emails))
    return {}
  }
}

export default ModuleProvider(Modules.NOTIFICATION, { services: [DemoEmailProvider] })
