// First, since the other imports may fail on a Medusa that is too old.
import "../../utils/medusa-version"
import { Module } from "@medusajs/framework/utils"
import TierModuleService from "./service"

export const TIER_MODULE = "tier"

export type { TierModuleService }
export type * from "./types"

export default Module(TIER_MODULE, { service: TierModuleService })
