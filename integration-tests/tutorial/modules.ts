import { modules as testModules } from "../support/modules"

/** The tutorial has a store install the Index Module. */
export const modules = [...testModules, { resolve: "@medusajs/index" }]
