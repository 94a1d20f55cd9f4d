// The kinds of token in code and prose: the groups that Vim and Neovim draw each with, and its TextMate scopes.
// Ports read this table from groups to scopes, and `import` from scopes to groups.

export interface TokenKindRow {
  /** The first that a scheme has decides. A kind with a capture alone is one that Vim's syntax files leave plain. */
  readonly groups: readonly string[]
  /** Selectors, the most typical first. As in TextMate, `a.b` wins over `a`. */
  readonly scopes: readonly string[]
}

const kind = (groups: string, scopes: string): TokenKindRow => ({
  groups: groups.split(' '),
  scopes: scopes.split(', '),
})

export const TOKEN_KINDS = {
  comment: kind('@comment Comment', 'comment, punctuation.definition.comment'),
  string: kind('@string String', 'string, punctuation.definition.string'),
  character: kind('@character Character', 'constant.character'),
  escape: kind('@string.escape SpecialChar', 'constant.character.escape, constant.other.placeholder'),
  regexp: kind('@string.regexp String', 'string.regexp'),
  number: kind('@number Number', 'constant.numeric'),
  boolean: kind('@boolean Boolean', 'constant.language.boolean'),
  constant: kind('@constant Constant', 'constant, support.constant, variable.other.enummember'),
  builtinConstant: kind('@constant.builtin Constant', 'constant.language'),
  keyword: kind('@keyword Keyword', 'keyword, storage.type, keyword.operator.new, keyword.operator.expression'),
  conditional: kind('@keyword.conditional Conditional', 'keyword.control.conditional'),
  loop: kind('@keyword.repeat Repeat', 'keyword.control.loop'),
  exception: kind('@keyword.exception Exception', 'keyword.control.trycatch, keyword.control.exception'),
  import: kind('@keyword.import Include', 'keyword.control.import, keyword.control.from'),
  modifier: kind('@keyword.modifier StorageClass', 'storage.modifier'),
  preprocessor: kind('@keyword.directive PreProc', 'keyword.control.directive, punctuation.definition.directive'),
  operator: kind('@operator Operator', 'keyword.operator'),
  punctuation: kind('@punctuation.delimiter', 'punctuation, meta.brace'),
  function: kind('@function Function', 'entity.name.function, variable.function'),
  builtinFunction: kind('@function.builtin Function', 'support.function'),
  macro: kind('@constant.macro Macro', 'entity.name.function.preprocessor, entity.name.function.macro'),
  decorator: kind('@attribute PreProc', 'entity.name.function.decorator, variable.annotation'),
  type: kind('@type Type', 'entity.name.type, entity.name.class, entity.other.inherited-class, support.class'),
  builtinType: kind('@type.builtin Type', 'support.type, storage.type.built-in, storage.type.primitive'),
  module: kind('@module', 'entity.name.namespace, entity.name.type.module'),
  variable: kind('@variable', 'variable'),
  builtinVariable: kind('@variable.builtin Special', 'variable.language'),
  parameter: kind('@variable.parameter', 'variable.parameter'),
  property: kind('@property Identifier', 'variable.other.property, variable.other.member, support.type.property-name'),
  label: kind('@label Label', 'entity.name.label'),
  tag: kind('@tag Statement', 'entity.name.tag'),
  tagAttribute: kind('@tag.attribute Type', 'entity.other.attribute-name'),
  heading: kind('@markup.heading Title', 'markup.heading, entity.name.section, punctuation.definition.heading'),
  bold: kind('@markup.strong', 'markup.bold'),
  italic: kind('@markup.italic', 'markup.italic'),
  link: kind('@markup.link.url Underlined', 'markup.underline.link'),
  quote: kind('@markup.quote Comment', 'markup.quote'),
  code: kind('@markup.raw String', 'markup.inline.raw, markup.raw.inline'),
  added: kind('@diff.plus diffAdded Added', 'markup.inserted, punctuation.definition.inserted'),
  changed: kind('@diff.delta diffChanged Changed', 'markup.changed, punctuation.definition.changed'),
  removed: kind('@diff.minus diffRemoved Removed', 'markup.deleted, punctuation.definition.deleted'),
  invalid: kind('Error', 'invalid'),
} as const

/** A kind of token in code or prose, such as `keyword`. */
export type TokenKind = keyof typeof TOKEN_KINDS
