// Editors save by renaming, which ends a watch on the file itself, so each file's folder is watched.
// This is fs.watch and not chokidar, which drops a second change that comes within 50 ms of the first.
import { existsSync, realpathSync, statSync, watch, type FSWatcher } from 'node:fs'
import { dirname, join } from 'node:path'

/** One save can be several events, such as a rename and a write. */
const SETTLE_MS = 10
/** How long a file may be away before it counts as deleted, and not as being saved. */
const ABSENCE_MS = 200

export interface Watcher {
  /** From now on, watches these files, whether they exist or not. A new one that changed after `since` counts. */
  readonly follow: (files: Iterable<string>, since: number) => void
  readonly close: () => void
}

export interface WatchOptions {
  /** Gets the files that changed. It is never called again before it has finished. */
  readonly onChange: (files: ReadonlySet<string>) => Promise<void>
  /** Folders in which files matter that nothing names yet, and which ones. */
  readonly folders?: readonly string[]
  readonly matters?: (path: string) => boolean
}

function modified(path: string): number {
  try {
    return statSync(path).ctimeMs
  } catch {
    return 0
  }
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}

/** The folder itself, or while it is missing, the nearest above it. */
function nearestFolder(folder: string): string {
  return existsSync(folder) || dirname(folder) === folder ? folder : nearestFolder(dirname(folder))
}

export function watchFiles({ onChange, folders = [], matters = () => false }: WatchOptions): Watcher {
  /** Each path that is watched, and the file that it stands for: itself, or a symbolic link to it. */
  let wanted = new Map<string, string>()
  let watchers: FSWatcher[] = []
  let changed = new Set<string>()
  let timer: NodeJS.Timeout | undefined
  let running = Promise.resolve()

  function flush(waited: boolean): void {
    if (!waited && [...changed].some((path) => !existsSync(path))) {
      timer = setTimeout(flush, ABSENCE_MS, true)
      return
    }
    running = running.then(async () => {
      const files = changed
      changed = new Set()
      if (files.size > 0) await onChange(files)
    })
  }

  function notice(path: string): void {
    // A folder that comes or goes takes its files with it.
    const files = [...wanted].filter(([watched]) => watched === path || watched.startsWith(join(path, '/')))
    for (const [, file] of files) changed.add(file)
    if (matters(path)) changed.add(path)
    else if (files.length === 0) return
    clearTimeout(timer)
    timer = setTimeout(flush, SETTLE_MS, false)
  }

  function open(folder: string): FSWatcher[] {
    try {
      const watcher = watch(folder, (_, name) => notice(join(folder, name ?? '')))
      return [watcher.on('error', () => notice(folder))]
    } catch {
      // It went just now, or cannot be read; the build says which.
      return []
    }
  }

  const follow: Watcher['follow'] = (files, since) => {
    const before = wanted
    wanted = new Map([...files].flatMap((file) => [[realPath(file), file] as const, [file, file] as const]))
    // A folder may have been replaced since, so all are opened anew, before the old watchers go.
    const old = watchers
    const all = [...folders, ...[...wanted.keys()].map((path) => dirname(path))]
    watchers = [...new Set(all.map(nearestFolder))].flatMap(open)
    for (const watcher of old) watcher.close()
    for (const path of wanted.keys()) if (!before.has(path) && modified(path) > since) notice(path)
  }

  const close = (): void => {
    clearTimeout(timer)
    for (const watcher of watchers) watcher.close()
  }

  return { follow, close }
}
