// What the extension and the coordination view's page say to each other.
import type { Range } from 'vscode-languageserver-types';
import type { Progress } from '../../../server/src/files/progress';
import type { UseChannelParams } from '../../../server/src/lsp/protocol/authoring';
import type { CoordinationResult } from '../../../server/src/lsp/protocol/coordination';
import type { ListWaysOutParams, UseWayOutParams, WaysOutList } from '../../../server/src/lsp/protocol/planning';
import type { ProductChoice, SiteStudyParams, SiteStudyResult } from '../../../server/src/lsp/protocol/site-study';
import type { CoverageParams, CoverageResult, PathParams, PathResult } from '../../../server/src/lsp/protocol/terrain';

export type Tab = 'conflicts' | 'site' | 'coverage' | 'path';

/** The slow work that the page asks for only while it shows the result. */
export interface Studies {
  readonly waysOut: { readonly params: ListWaysOutParams; readonly result: WaysOutList };
  readonly site: { readonly params: SiteStudyParams; readonly result: SiteStudyResult };
  readonly coverage: { readonly params: CoverageParams; readonly result: CoverageResult };
  readonly path: { readonly params: PathParams; readonly result: PathResult };
}

export type StudyName = keyof Studies;

export interface Shown extends CoordinationResult {
  /** It changes whenever the file is checked again or the terrain changes, and so a study may differ. */
  readonly revision: number;
}

export type StudyNews =
  { readonly progress: Progress } | { readonly result: Studies[StudyName]['result'] } | { readonly failure: string };

export type ToView =
  | { readonly kind: 'coordination'; readonly shown: Shown }
  /** It takes the place of everything else, so that an old result is never taken for a new one. */
  | { readonly kind: 'message'; readonly message: string }
  | { readonly kind: 'tab'; readonly tab: Tab }
  | { readonly kind: 'study'; readonly name: StudyName; readonly id: number; readonly news: StudyNews };

export type FromView =
  /** The page sends it when it starts, too. */
  | { readonly kind: 'scope'; readonly wholeNetwork: boolean }
  | { readonly kind: 'reveal'; readonly range: Range }
  | { readonly kind: 'use'; readonly move: UseChannelParams }
  | { readonly kind: 'useWayOut'; readonly way: UseWayOutParams }
  /** It cancels the last of that name. */
  | { readonly kind: 'ask'; readonly name: StudyName; readonly id: number; readonly params: object }
  | { readonly kind: 'cancel'; readonly name: StudyName }
  | { readonly kind: 'exportProducts'; readonly choice: ProductChoice }
  | { readonly kind: 'downloadTerrain'; readonly uri: string; readonly tiles: readonly string[] }
  | { readonly kind: 'exportCoverage'; readonly uri: string }
  | { readonly kind: 'importTerrain' };
