import path from "node:path"

/** What `medusa-config.ts` adds to a test store. */
export const modules = [
  {
    resolve: "@medusajs/medusa/payment",
    options: { providers: [{ id: "card", resolve: path.join(__dirname, "payment-provider.ts") }] },
  },
  {
    resolve: "@medusajs/medusa/notification",
    options: {
      providers: [
        {
          id: "local",
          resolve: "@medusajs/medusa/notification-local",
          options: { channels: ["feed"] },
        },
        {
          id: "mailbox",
          resolve: path.join(__dirname, "mailbox.ts"),
          options: { channels: ["email", "sms"] },
        },
      ],
    },
  },
]
