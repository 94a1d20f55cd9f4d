// What `colorscheme()` returns: the model, joined to the files that it can be saved in.
import { join, resolve } from 'node:path'
import { atCaller } from '../dsl/position.js'
import { script } from '../emit/script.js'
import { confirmReplacing } from '../host/files/confirm.js'
import { exists, writeFiles } from '../host/files/write.js'
import { userFolder } from '../host/output/user-folder.js'
import { findModel, withModel } from '../model/attached.js'
import { fail, quote } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'

/** How a scheme is saved. */
export interface SaveOptions {
  /** Replace an existing file. Without this, that takes a yes on a terminal, and is an error where there is none. */
  readonly overwrite?: boolean | undefined
}

/** A finished, immutable color scheme. */
export interface Scheme {
  /** The name that `:colorscheme` takes. */
  readonly name: string
  /** The scheme in legacy Vim script. */
  toString(): string
  /** Writes the scheme, in Lua if the path ends in `.lua`, and resolves to the absolute path. */
  save(path: string, options?: SaveOptions): Promise<string>
  /** Writes the scheme into the `colors` folder of the user's Vim, and resolves to its path. */
  saveToVim(options?: SaveOptions): Promise<string>
}

export function toScheme(model: Model): Scheme {
  const save: Scheme['save'] = async (path, { overwrite = false } = {}) => {
    const text = script(model, path.endsWith('.lua') ? 'lua' : 'vim')
    if (!overwrite && exists(path)) await confirmReplacing([path], 'pass { overwrite: true }')
    writeFiles([{ path, text }])
    return resolve(path)
  }
  const scheme: Scheme = {
    name: model.name,
    toString: () => script(model, 'vim'),
    save,
    saveToVim: (options) => save(join(userFolder('vim'), 'colors', `${model.name}.vim`), options),
  }
  return Object.freeze(withModel(scheme, model))
}

export function modelOf(value: unknown): Model {
  return (
    findModel(value) ??
    atCaller(() => fail(`${quote(value)} is not a scheme`, { hint: 'pass what colorscheme(...) returned' }))
  )
}
