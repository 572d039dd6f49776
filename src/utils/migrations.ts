import type { Logger } from "@medusajs/framework/types"

/**
 * Makes `medusa db:generate` pass a module over. Its migrations are written by hand, so one made
 * from its models would clash with them, and would land in the store's node_modules.
 */
export function withoutGeneratedMigrations<Exports extends object>(module: Exports): Exports {
  const generateMigration = async ({ logger }: { logger?: Logger } = {}): Promise<void> =>
    logger?.info("Skipped. medusa-plugin-loyalty ships its own migrations: run db:migrate.")
  return { ...module, generateMigration }
}
