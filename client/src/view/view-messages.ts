// What the extension and the coordination view's page say to each other.
import type { UseChannelParams } from '../../../server/src/lsp/protocol/authoring';
import type { CoordinationResult } from '../../../server/src/lsp/protocol/coordination';

/** A message takes the place of everything else, so that an old result is never taken for a new one. */
export type ToView = { readonly coordination: CoordinationResult } | { readonly message: string };

export type FromView =
  /** The page sends it when it starts, too. */
  | { readonly kind: 'scope'; readonly wholeNetwork: boolean }
  | { readonly kind: 'reveal'; readonly line: number; readonly character: number }
  | { readonly kind: 'use'; readonly move: UseChannelParams };
