const path = require("node:path")
const { projects } = require("../../jest.config")

module.exports = {
  ...projects.find((project) => project.displayName === "integration"),
  displayName: "faults",
  rootDir: path.join(__dirname, "../.."),
  testMatch: ["<rootDir>/integration-tests/faults/*.spec.ts"],
  testPathIgnorePatterns: [],
  testTimeout: 480_000,
}
