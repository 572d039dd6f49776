import path from "node:path"

/** What `medusa-config.ts` adds to a test store. */
export const modules = [
  {
    resolve: "@medusajs/medusa/payment",
    options: { providers: [{ id: "card", resolve: path.join(__dirname, "payment-provider.ts") }] },
  },
]
