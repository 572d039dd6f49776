import { container } from "@medusajs/framework"
import { watchCustomerGroups } from "../../medusa/internals/group-changes"
import { atStartup } from "../../modules/loyalty/startup"
import { excludedGroupWatcher } from "../../operations/tiers/follow-groups"

atStartup(() => watchCustomerGroups(container, excludedGroupWatcher))
