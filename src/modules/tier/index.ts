import { Module } from "@medusajs/framework/utils"
import TierModuleService from "./service"

export const TIER_MODULE = "tier"

export type { TierModuleService }
export type * from "./types"

export default Module(TIER_MODULE, { service: TierModuleService })
