import { defineConfig } from "@medusajs/framework/utils"
import { dependencies } from "./package.json"

export default defineConfig({
  admin: { disable: process.env.DISABLE_MEDUSA_ADMIN === "true" },
  plugins: [
    ...("@medusajs/loyalty-plugin" in dependencies ? ["@medusajs/loyalty-plugin"] : []),
    "medusa-plugin-loyalty",
  ],
})
