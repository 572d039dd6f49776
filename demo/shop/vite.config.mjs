import path from "node:path"

export default {
  base: "./",
  logLevel: "error",
  // The shop imports the kit by the names that a storefront uses.
  resolve: {
    alias: {
      "medusa-plugin-loyalty-storefront": path.join(import.meta.dirname, "../../src/storefront"),
    },
  },
}
