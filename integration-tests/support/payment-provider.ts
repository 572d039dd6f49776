import { randomUUID } from "node:crypto"
import { setTimeout as sleep } from "node:timers/promises"
import { AbstractPaymentProvider, ModuleProvider, Modules } from "@medusajs/framework/utils"

/** A card whose session data decides its fate: `{ status: "error", delay_ms: 500 }`. */
class TestCard extends AbstractPaymentProvider {
  static identifier = "test"

  constructor(container, options) {
    super(container, options)
  }

  async initiatePayment({ data }) {
    return { id: randomUUID(), data }
  }

  async authorizePayment({ data }) {
    await sleep(data.delay_ms ?? 0)
    return { data, status: data.status ?? "authorized" }
  }

  async getPaymentStatus({ data }) {
    return { status: data.status ?? "authorized" }
  }

  async getWebhookActionAndData() {
    return { action: "not_supported" as const }
  }

  capturePayment = keepData
  refundPayment = keepData
  cancelPayment = keepData
  deletePayment = keepData
  updatePayment = keepData
  retrievePayment = keepData
}

async function keepData({ data }) {
  return { data }
}

export default ModuleProvider(Modules.PAYMENT, { services: [TestCard] })
