// First, since the other imports may fail on a Medusa that is too old.
import "../../utils/medusa-version"
import { Module } from "@medusajs/framework/utils"
import { withoutGeneratedMigrations } from "../../utils/migrations"
import TierModuleService from "./service"

export const TIER_MODULE = "tier"

export type { TierModuleService }
export type * from "./types"

export default withoutGeneratedMigrations(Module(TIER_MODULE, { service: TierModuleService }))
