const path = require("node:path")
const { projects, testTimeout } = require("../../jest.config")

module.exports = {
  ...projects.find((project) => project.displayName === "integration"),
  displayName: "random",
  rootDir: path.join(__dirname, "../.."),
  testMatch: ["<rootDir>/integration-tests/{lives,simulation}/*.spec.ts"],
  testPathIgnorePatterns: [],
  testTimeout,
  maxWorkers: 1,
  workerIdleMemoryLimit: "1GB",
}
