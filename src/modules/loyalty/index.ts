// First, since the other imports may fail on a Medusa that is too old.
import "../../utils/medusa-version"
import { Module } from "@medusajs/framework/utils"
import { withoutGeneratedMigrations } from "../../utils/migrations"
import LoyaltyModuleService from "./service"

/** Medusa's gift-card plugin owns the key `loyalty`. */
export const LOYALTY_MODULE = "loyalty_program"

export type { LoyaltyModuleService }
export type { LoyaltyOptions } from "./options"

export default withoutGeneratedMigrations(Module(LOYALTY_MODULE, { service: LoyaltyModuleService }))
