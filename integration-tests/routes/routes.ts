import { globSync } from "node:fs"
import path from "node:path"
import { ROOT } from "../../demo/root"
import { ROUTES as GUARDED } from "../../src/api/middlewares"
import { shop } from "../support"
import { BODIES, IDS, QUERIES } from "./samples"

const API = path.join(ROOT, "src", "api")
const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"]
const PARAMETER = /([\w-]+)\/:\w+/g

export class Route {
  readonly name: string
  /** The segments that are followed by an id: `carts` in `/store/carts/:id`. */
  readonly subjects: string[]

  constructor(
    readonly method: string,
    readonly pattern: string
  ) {
    this.name = `${method} ${pattern}`
    this.subjects = [...pattern.matchAll(PARAMETER)].map(([, segment]) => segment)
  }

  get isAdmin() {
    return this.pattern.startsWith("/admin/")
  }

  /** Its entry among the plugin's middlewares. */
  get guarded() {
    return GUARDED.find((it) => it.matcher === this.pattern && it.methods.includes(this.method))
  }

  /** The path with the same text for every id. */
  pathWith(id: string) {
    return this.pattern.replace(PARAMETER, `$1/${id}`)
  }

  /** The path to things newly made for this shopper. */
  async pathFor(shopper) {
    let url = this.pattern
    for (const segment of this.subjects) {
      if (!IDS[segment]) throw new Error(`Add "${segment}" to IDS in samples.ts.`)
      url = url.replace(/:\w+/, await IDS[segment](shopper))
    }
    return url
  }

  async query() {
    return new URLSearchParams(await QUERIES[this.name]?.())
  }

  async bodyFor(shopper) {
    return BODIES[this.name]?.(shopper)
  }

  /** The client of someone who may use the route. */
  callerFor(shopper) {
    return this.isAdmin ? shop.admin : shopper.api
  }
}

/** Every route of the plugin's API, read from its files, so that a new one is tested unasked. */
export const ROUTES = globSync("{admin,store}/**/route.ts", { cwd: API })
  .sort()
  .flatMap((file) => {
    const handlers = jest.requireActual(path.join(API, file))
    const pattern = `/${path.dirname(file)}`.replace(/\[(\w+)\]/g, ":$1")
    return METHODS.filter((method) => method in handlers).map(
      (method) => new Route(method, pattern)
    )
  })
