import { devDependencies, peerDependencies } from "../../../package.json"
import { NEWEST_TESTED, OLDEST_SUPPORTED, untestedVersionWarning } from "../medusa-version"

function loadOn(version: string, file: string) {
  jest.isolateModules(() => {
    jest.doMock("@medusajs/medusa/package.json", () => ({ version }))
    jest.requireActual(file)
  })
}

it("has the range that package.json names", () => {
  expect(peerDependencies["@medusajs/medusa"]).toBe(`^${OLDEST_SUPPORTED}.0`)
  expect(devDependencies["@medusajs/medusa"].split(".", 2).join(".")).toBe(NEWEST_TESTED)
})

it.each([
  ["2.18.0", "loyalty"],
  ["2.20.1", "tier"],
  ["2.3.0", "loyalty"],
  ["1.99.0", "tier"],
])("on Medusa %s, refuses to load the %s module and names both versions", (version, module) => {
  expect(() => loadOn(version, `../../modules/${module}`)).toThrow(
    `needs Medusa 2.21 or later, and this store runs ${version}`
  )
})

it.each(["2.21.0", "2.21.0-preview-1", "2.23.9"])("runs on %s with no warning", (version) => {
  expect(() => loadOn(version, "../medusa-version")).not.toThrow()
  expect(untestedVersionWarning(version)).toBeNull()
})

it.each(["2.24.0", "2.100.0", "3.0.0"])("runs on %s, and warns", (version) => {
  expect(() => loadOn(version, "../medusa-version")).not.toThrow()
  expect(untestedVersionWarning(version)).toContain(`2.23, and this store runs ${version}`)
})
