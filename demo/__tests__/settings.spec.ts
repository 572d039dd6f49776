import path from "node:path"
import { ROOT } from "../root"
import { readSettings } from "../settings"

describe("the demo's settings", () => {
  it("treat an empty variable as unset", () => {
    const env = { PORT: "", DEMO_PASSWORD: "", DEMO_DATA_DIR: "", DATABASE_URL: "", REDIS_URL: "" }
    expect(readSettings([], env)).toEqual({
      help: false,
      empty: false,
      port: 9000,
      password: "supersecret",
      dataDir: path.join(ROOT, ".demo"),
    })
  })

  it("take what is given", () => {
    const env = { PORT: "9100", DEMO_PASSWORD: "a b$c", DEMO_DATA_DIR: "/srv/demo" }
    expect(readSettings(["--empty"], env)).toMatchObject({
      empty: true,
      port: 9100,
      password: "a b$c",
      dataDir: "/srv/demo",
    })
  })

  it.each([
    ["PORT", "http"],
    ["PORT", "0"],
    ["PORT", "65536"],
    ["PORT", "1e3"],
    ["DATABASE_URL", "localhost:5432"],
    ["REDIS_URL", "postgres://localhost"],
  ])("refuse %s=%s by name", (name, value) => {
    expect(() => readSettings([], { [name]: value })).toThrow(`${name} must be`)
  })

  it("refuse an unknown option", () => {
    expect(() => readSettings(["--emtpy"], {})).toThrow("--emtpy")
  })
})
