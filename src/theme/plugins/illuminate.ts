import type { Plugin } from '../plugin.js'

export const illuminate: Plugin = {
  prefix: '',
  links: {
    LspReferenceText: 'IlluminatedWordText illuminatedWord',
    LspReferenceRead: 'IlluminatedWordRead',
    LspReferenceWrite: 'IlluminatedWordWrite',
  },
}
