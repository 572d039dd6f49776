import { chmodSync, cpSync, lchownSync, readdirSync, statSync } from "node:fs"
import { tmpdir } from "node:os"
import path from "node:path"
import { IDENTITY, type PostgresPrograms } from "./postgres-programs"
import { makeTemporaryDir } from "./temporary-dir"

/** PostgreSQL's programs and folders, within reach of the user that it runs as. */
export interface PostgresRuntime {
  binDir: string
  /** A temporary folder that PostgreSQL may write to. */
  workDir: string
  /** Gives a folder and all in it to the user that PostgreSQL runs as. */
  handOver(dir: string): void
  /** Whether that user can pass through the folders above `dir`. */
  canReach(dir: string): boolean
}

export function preparePostgresRuntime(programs: PostgresPrograms): PostgresRuntime {
  const { uid, gid } = IDENTITY
  if (uid === undefined || gid === undefined) {
    return {
      binDir: programs.binDir,
      workDir: makeTemporaryDir("postgres"),
      handOver: () => undefined,
      canReach: () => true,
    }
  }

  const workDir = makeTemporaryDir("postgres", isOpenToAll(tmpdir()) ? tmpdir() : "/tmp")
  // The project may lie under root's 0700 home, where another user cannot reach npm's programs.
  const binDir = programs.embedded ? copyPrograms(programs.binDir, workDir) : programs.binDir
  giveTo(workDir, uid, gid)
  return {
    binDir,
    workDir,
    handOver: (dir) => giveTo(dir, uid, gid),
    canReach: (dir) => isOpenToAll(path.dirname(dir)),
  }
}

function copyPrograms(binDir: string, workDir: string): string {
  const copy = path.join(workDir, "native")
  cpSync(path.dirname(binDir), copy, { recursive: true, verbatimSymlinks: true })
  return path.join(copy, "bin")
}

function isOpenToAll(dir: string): boolean {
  const parent = path.dirname(dir)
  return (statSync(dir).mode & 0o001) !== 0 && (parent === dir || isOpenToAll(parent))
}

function giveTo(dir: string, uid: number, gid: number): void {
  const entries = readdirSync(dir, { recursive: true, encoding: "utf8" })
  for (const entry of [".", ...entries]) lchownSync(path.join(dir, entry), uid, gid)
  chmodSync(dir, 0o700)
}
