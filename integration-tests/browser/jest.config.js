const { projects } = require("../../jest.config")

module.exports = {
  rootDir: "../..",
  transform: projects[0].transform,
  modulePathIgnorePatterns: projects[0].modulePathIgnorePatterns,
  testMatch: ["<rootDir>/integration-tests/browser/*.spec.ts"],
  globalSetup: "<rootDir>/integration-tests/browser/support/start-store.ts",
  globalTeardown: "<rootDir>/integration-tests/browser/support/stop-store.ts",
  testTimeout: 180_000,
  // All spec files share one store.
  maxWorkers: 1,
  testSequencer: require.resolve("./support/by-name.js"),
  verbose: true,
}
