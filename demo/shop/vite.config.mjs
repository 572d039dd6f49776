import path from "node:path"

export default {
  base: "./",
  logLevel: "error",
  // The shop imports the kit by the names that a storefront uses.
  resolve: {
    alias: { "medusa-plugin-loyalty": path.join(import.meta.dirname, "../../src/storefront") },
  },
}
