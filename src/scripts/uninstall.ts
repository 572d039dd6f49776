// Run with `medusa exec` on a stopped store, before the plugin leaves its config. See docs/install.md.
import type { ExecArgs } from "@medusajs/framework/types"
import { keepLinkTables } from "../medusa/internals/link-tables"
import { dropSweepIndexes } from "../medusa/internals/sweep-indexes"
import { loggerOf } from "../medusa/services"
import { clearOpenCarts, deactivateTierPromotions } from "./uninstall/open-carts"
import { settleBooks } from "./uninstall/settle-books"

/** Takes out of a store all that needs the plugin. It deletes no record, and can be run again. */
export default async function uninstall({ container }: Pick<ExecArgs, "container">): Promise<void> {
  const logger = loggerOf(container)
  logger.info(`Holds settled: ${await settleBooks(container)}`)

  const promotions = await deactivateTierPromotions(container)
  const codes = promotions.map(({ code }) => code).join(", ")
  logger.info(`Tier promotions that are now inactive: ${codes || "none"}`)

  const { cleared, failures } = await clearOpenCarts(container, promotions)
  logger.info(`Open carts cleared: ${cleared}`)
  if (failures.length > 0) {
    throw new Error(
      "These carts still have loyalty discounts. Keep the plugin, fix the cause and run this " +
        `again.\n${failures.join("\n")}`
    )
  }

  await dropSweepIndexes(container)
  await keepLinkTables(container)
  logger.info("medusa-plugin-loyalty can now be taken out of medusa-config.ts and uninstalled.")
}
