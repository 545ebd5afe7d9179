import type { Position, Range } from 'vscode-languageserver-types';
import type { Coordination } from '../../editor/coordination';

/** Gives a `CoordinationResult`, or null if the file is not open or has no transmitter. An edit meanwhile fails it. */
export const COORDINATION = 'pagingLicence/coordination';

export interface CoordinationParams {
  readonly uri: string;
  /** The cursor's, from 0. */
  readonly line: number;
  /** A transmitter's place in the file's list, to show whatever the line. */
  readonly transmitter?: number;
  readonly wholeNetwork: boolean;
}

export interface CoordinationResult extends Coordination {
  readonly uri: string;
  /** Of the text that it describes. */
  readonly version: number;
  /** Where each transmitter begins. */
  readonly starts: readonly Position[];
  /** Where each of `findings` is. */
  readonly ranges: readonly Range[];
}
