import type { TextDocument } from 'vscode-languageserver-textdocument';
import { readCriteria, type CriteriaDocument } from '../application/criteria/read';
import { isCriteriaFile } from './criteria-language';
import type { Session } from './session';
import { fileNameOf } from './settings';

export interface OpenCriteria {
  /** The live one, so use it before any wait. */
  readonly textDocument: TextDocument;
  readonly document: CriteriaDocument;
}

/** Undefined for any other file. It is small and needs no register, so it is read afresh each time. */
export function openCriteria({ documents }: Session, uri: string): OpenCriteria | undefined {
  const textDocument = documents.get(uri);
  if (!textDocument || !isCriteriaFile(textDocument) || !/^(file|untitled):/.test(uri)) return undefined;
  return { textDocument, document: readCriteria(textDocument.getText(), fileNameOf(uri)) };
}
