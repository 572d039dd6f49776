import type { ExecArgs } from "@medusajs/framework/types"
import { buildSearchIndex } from "../medusa/internals/sweep-indexes"

/** It is a script and not a migration, since it needs Medusa's tables to exist. */
export default function addSearchIndex({ container }: Pick<ExecArgs, "container">): Promise<void> {
  return buildSearchIndex(container)
}
