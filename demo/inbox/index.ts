// This module stands in for the subscriber with which a real store emails a verification link: it
// puts the codes in a file that the sample shop shows. That file is public, so anyone can verify any
// address. Never use it in a real store.
import { mkdirSync, writeFileSync } from "node:fs"
import path from "node:path"
import type { IEventBusModuleService } from "@medusajs/framework/types"
import { AuthWorkflowEvents, Module, Modules } from "@medusajs/framework/utils"

const KEPT = 20

interface Mail {
  email: string
  code: string
}

class DemoInbox {
  readonly __hooks: { onApplicationStart: () => Promise<void> }
  private mails: Mail[] = []

  constructor(
    dependencies: { [Modules.EVENT_BUS]: IEventBusModuleService },
    private readonly options: { file: string }
  ) {
    const events = dependencies[Modules.EVENT_BUS]
    this.__hooks = { onApplicationStart: async () => this.listen(events) }
  }

  private listen(events: IEventBusModuleService): void {
    mkdirSync(path.dirname(this.options.file), { recursive: true })
    this.save([])
    events.subscribe(
      AuthWorkflowEvents.VERIFICATION_REQUESTED,
      async ({ data }) => {
        // An address that is already verified gets no code.
        const { entity_id: email, code } = data as { entity_id: string; code?: string }
        if (code) this.save([{ email, code }, ...this.mails])
      },
      { subscriberId: "demo-inbox" }
    )
  }

  private save(mails: Mail[]): void {
    this.mails = mails.slice(0, KEPT)
    writeFileSync(this.options.file, JSON.stringify(this.mails))
  }
}

export default Module("demo_inbox", { service: DemoInbox })
