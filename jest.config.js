const transform = {
  "\\.[jt]sx?$": [
    "@swc/jest",
    {
      jsc: {
        parser: { syntax: "typescript", decorators: true },
        transform: {
          legacyDecorator: true,
          decoratorMetadata: true,
          useDefineForClassFields: false,
        },
        target: "es2022",
      },
    },
  ],
}

const common = { transform, modulePathIgnorePatterns: ["<rootDir>/.medusa"] }

module.exports = {
  testTimeout: 120_000,
  // Each worker holds a whole Medusa, which is not freed when its spec file ends.
  maxWorkers: 2,
  testSequencer: require.resolve("./integration-tests/support/longest-first.js"),
  workerIdleMemoryLimit: "1GB",
  // A worker over that limit is replaced even after the last file. Its successor has to start before
  // it can stop, which can take longer than the 500 ms after which jest reports a leak.
  workerGracefulExitTimeout: 10_000,
  projects: [
    {
      ...common,
      displayName: "unit",
      testMatch: ["<rootDir>/{src,bench,demo,scripts}/**/__tests__/*.spec.ts"],
    },
    {
      ...common,
      displayName: "integration",
      preset: "@medusajs/test-utils",
      // Looking a global up in jest's sandbox is slow, and Medusa's ORM does that in every loop.
      sandboxInjectedGlobals: [
        "Array",
        "JSON",
        "Map",
        "Math",
        "Number",
        "Object",
        "Promise",
        "Reflect",
        "Set",
        "Symbol",
      ],
      testMatch: ["<rootDir>/integration-tests/**/*.spec.ts"],
      // These have scripts of their own: they need more than Node, or run for as long as you like.
      testPathIgnorePatterns: [
        "<rootDir>/integration-tests/(faults|install|browser)/",
        "<rootDir>/integration-tests/(lives|simulation)/",
      ],
      globalSetup: "<rootDir>/integration-tests/support/global-setup.ts",
      globalTeardown: "<rootDir>/integration-tests/support/global-teardown.ts",
    },
  ],
}
