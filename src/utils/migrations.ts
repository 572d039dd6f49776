import type { Logger } from "@medusajs/framework/types"

/**
 * Makes `medusa db:generate` skip a module. Its migrations are written by hand, so a generated
 * migration would clash with them, and would land in the store's node_modules.
 */
export function withoutGeneratedMigrations<Exports extends object>(module: Exports): Exports {
  const generateMigration = async ({ logger }: { logger?: Logger } = {}): Promise<void> =>
    logger?.info("Skipped. medusa-plugin-loyalty ships its own migrations: run db:migrate.")
  return { ...module, generateMigration }
}
