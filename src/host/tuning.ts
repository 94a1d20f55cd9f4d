import { setFlagsFromString } from 'node:v8'

/** How much a function has to run before V8 optimizes it: about twenty times the usual. */
const OPTIMIZE_AFTER = 1_500_000

/**
 * Most builds are over before V8's optimizer has paid for itself. Node's own modules load more slowly once a flag has
 * changed, so this comes as late as it can. The build of the package leaves it out, since it spoils the cache.
 */
export function favorShortRun(): void {
  // Later versions of V8 have a middle tier, and other flags.
  if (process.versions.node.startsWith('20.') && !process.env.VIMCOLORSCHEME_SAVE_CACHE) {
    setFlagsFromString(`--interrupt-budget=${OPTIMIZE_AFTER}`)
  }
}
