import type { TextDocument } from 'vscode-languageserver-textdocument';
import { CRITERIA_LANGUAGE } from './protocol/criteria';

/** By its name too, for an editor that gives every file of ours the one language. */
export function isCriteriaFile({ uri, languageId }: TextDocument): boolean {
  return languageId === CRITERIA_LANGUAGE || /\.criteria\.ya?ml$/i.test(uri);
}
