import { defineConfig } from "@medusajs/framework/utils"
import { dependencies } from "./package.json"

export default defineConfig({
  // The dashboard is served over plain http.
  projectConfig: { cookieOptions: { secure: false, sameSite: "lax" } },
  admin: { disable: process.env.DISABLE_MEDUSA_ADMIN === "true" },
  modules: [{ resolve: "./src/modules/brand" }],
  plugins: [
    ...("@medusajs/loyalty-plugin" in dependencies ? ["@medusajs/loyalty-plugin"] : []),
    "medusa-plugin-loyalty",
  ],
})
