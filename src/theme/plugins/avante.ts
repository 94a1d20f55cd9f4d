import type { Plugin } from '../plugin.js'

export const avante: Plugin = {
  prefix: 'Avante',
  links: {
    WildMenu: `Title Subtitle ThirdTitle ButtonDefaultHover ButtonPrimaryHover StateSpinnerGenerating
      StateSpinnerToolCalling StateSpinnerSearching StateSpinnerThinking StateSpinnerCompacting`,
    // The rounded ends of a title, which are drawn as text.
    FloatTitle: 'ReversedTitle ReversedSubtitle ReversedThirdTitle',
    Visual: 'ButtonDefault ButtonPrimary ButtonDanger',
    Error: 'ConfirmTitle ButtonDangerHover StateSpinnerFailed',
    DiffAdd: 'ConflictIncoming StateSpinnerSucceeded',
    DiffDelete: 'ConflictCurrent ToBeDeleted ToBeDeletedWOStrikethrough',
    DiagnosticInfo: 'TaskRunning Thinking',
    DiagnosticOk: 'TaskCompleted',
    DiagnosticError: 'TaskFailed',
    Conceal: `LogoLine1 LogoLine2 LogoLine3 LogoLine4 LogoLine5 LogoLine6 LogoLine7 LogoLine8 LogoLine9
      LogoLine10 LogoLine11 LogoLine12 LogoLine13 LogoLine14`,
  },
}
