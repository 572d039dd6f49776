// The direction of imports, as docs/architecture.md describes it. `npm run lint` checks it.

/** Lowest first. Each may import only itself and those before it. */
const LAYERS = ["wire", "core", "utils", "modules", "links", "medusa", "operations", "workflows"]

/** Medusa loads these, and nothing else imports them. */
const ENTRIES = "api|subscribers|jobs|scripts|migration-scripts"

const rule = (name, from, to) => ({ name, severity: "error", from, to })

module.exports = {
  forbidden: [
    ...LAYERS.map((layer, at) =>
      rule(
        `${layer}-imports-upward`,
        { path: `^src/${layer}/` },
        { path: "^src/", pathNot: `^src/(${LAYERS.slice(0, at + 1).join("|")})/` }
      )
    ),
    rule(
      "entry-imports-another-entry",
      { path: `^src/(${ENTRIES})/` },
      { path: `^src/(${ENTRIES}|admin|storefront)/`, pathNot: "^src/$1/" }
    ),
    rule(
      "only-medusa-loads-the-joins",
      { pathNot: "^src/workflows/hooks/" },
      { path: "^src/workflows/hooks/" }
    ),
    rule(
      "kit-imports-the-server",
      { path: "^src/storefront/" },
      { path: "^src/", pathNot: "^src/(storefront/|wire/|core/points-name)" }
    ),
    rule(
      "dashboard-runs-server-code",
      { path: "^src/admin/" },
      { path: "^src/", pathNot: "^src/(admin|core|wire)/", dependencyTypesNot: ["type-only"] }
    ),
    { ...rule("folders-in-a-circle", {}, { circular: true }), scope: "folder" },
    // A circle between a folder's own files and its subfolders is none to the rule above.
    rule(
      "shared-file-imports-a-subfolder",
      { path: "^src/(core|medusa|operations)/[^/]+$" },
      { path: "^src/$1/[^/]+/" }
    ),
    rule(
      "subfolder-imports-its-index-or-service",
      { path: "^src/(workflows|modules/[^/]+)/[^/]+/" },
      { path: "^src/$1/[^/]+$" }
    ),
  ],
  options: {
    includeOnly: "^src/",
    exclude: "__tests__",
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { extensions: [".ts", ".tsx", ".json"] },
  },
}
