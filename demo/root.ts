import path from "node:path"

/** The repository, which is also the Medusa project behind the demo. */
export const ROOT = path.resolve(__dirname, "..")
