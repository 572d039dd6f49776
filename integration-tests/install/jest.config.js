const { projects } = require("../../jest.config")

module.exports = {
  rootDir: "../..",
  transform: projects[0].transform,
  modulePathIgnorePatterns: projects[0].modulePathIgnorePatterns,
  testMatch: ["<rootDir>/integration-tests/install/*.spec.ts"],
  // An install on a cold cache downloads all of Medusa.
  testTimeout: 20 * 60_000,
  maxWorkers: 1,
  verbose: true,
}
