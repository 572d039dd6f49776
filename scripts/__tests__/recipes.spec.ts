import { readFileSync } from "node:fs"
import path from "node:path"

const ROOT = path.join(__dirname, "../..")
const read = (file: string) => readFileSync(path.join(ROOT, file), "utf8")

// A recipe is a block of code whose first line is a comment with the file's path.
const recipes = [...read("docs/extending.md").matchAll(/^```ts\n\/\/ (src\/\S+)\n(.*?)^```$/gms)]

it("finds the three recipes in docs/extending.md", () => {
  expect(recipes).toHaveLength(3)
})

it.each(recipes.map(([, file, code]) => [file, code]))(
  "shows %s as the test store runs it",
  (file, code) => {
    expect(code).toBe(read(`integration-tests/install/store/${file}`))
  }
)
