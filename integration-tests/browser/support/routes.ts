import { readdirSync } from "node:fs"
import path from "node:path"
import { ROOT } from "../../../demo/root"

/** The path of each of the plugin's pages and drawers. `ids` has a record for each list's `[id]`. */
export function dashboardPaths(ids: Record<string, string>): string[] {
  return readdirSync(path.join(ROOT, "src/admin/routes"), { recursive: true, encoding: "utf8" })
    .filter((file) => path.basename(file) === "page.tsx")
    .map((file) => `/${path.dirname(file).replaceAll(path.sep, "/").replaceAll("@", "")}`)
    .sort()
    .map((route) =>
      route.replace(/([\w-]+)\/\[id\]/, (_, list) => {
        if (!ids[list]) throw new Error(`${route} needs the id of a record in "${list}".`)
        return `${list}/${ids[list]}`
      })
    )
}
