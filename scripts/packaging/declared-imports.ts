import { globSync, readFileSync } from "node:fs"
import { isBuiltin } from "node:module"
import path from "node:path"
import ts from "typescript"

interface Manifest {
  name: string
  files: string[]
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

/**
 * Throws if the built code of the package in `dir` imports a package that it does not declare.
 * In a pnpm workspace such an import may get another app's copy, with a second React behind it.
 */
export function checkDeclaredImports(dir: string): void {
  const manifest: Manifest = JSON.parse(readFileSync(path.join(dir, "package.json"), "utf8"))
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies }
  const built = manifest.files
    .filter((folder) => !folder.startsWith("!"))
    .flatMap((folder) => globSync(`${folder}/**/*.{js,mjs,cjs}`, { cwd: dir }))
  const problems = built.flatMap((file) =>
    packagesImportedBy(readFileSync(path.join(dir, file), "utf8"))
      .filter((name) => !Object.hasOwn(declared, name))
      .map((name) => `  ${name}, in ${file}`)
  )
  if (problems.length > 0) {
    throw new Error(
      `${manifest.name} imports packages that are not among its dependencies or peerDependencies:\n` +
        problems.join("\n")
    )
  }
}

function packagesImportedBy(code: string): string[] {
  const names = ts
    .preProcessFile(code, true, true)
    .importedFiles.map(({ fileName }) => fileName)
    .filter((name) => !name.startsWith(".") && !isBuiltin(name))
    .map((name) => name.split("/", name.startsWith("@") ? 2 : 1).join("/"))
  return [...new Set(names)]
}
