import type { CompletionItemKind } from 'vscode-languageserver-types';
import type { Change } from '../../dialect/change';

export interface Suggestion {
  readonly label: string;
  readonly kind: CompletionItemKind;
  /** A word or two, shown beside the label. */
  readonly note?: string;
  /** One line, shown to the right. */
  readonly description?: string;
  /** Markdown. */
  readonly documentation?: string;
  /** YAML. Lines after the first are indented from where the first starts. */
  readonly text: string;
  /** The text has tab stops. */
  readonly isSnippet?: boolean;
  /** There is something to suggest as soon as this is accepted. */
  readonly leadsOn?: boolean;
  /** What else must change in the file with it. */
  readonly changes?: readonly Change[];
}

export interface Suggestions {
  /** Best first. */
  readonly items: readonly Suggestion[];
  /** They were chosen by what is typed, so the editor must neither filter them nor keep them for the next letter. */
  readonly matched?: boolean;
}
