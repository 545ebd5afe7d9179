import {
  CompletionTriggerKind,
  InsertTextFormat,
  InsertTextMode,
  type ClientCompletionItemOptions,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { readCriteria } from '../../application/criteria/read';
import { readApplication } from '../../application/document';
import { assess } from '../../assessment/assess';
import type { Source } from '../../dialect/reading/reading';
import { cursorAt, type Cursor } from '../../editor/completion/cursor';
import { insertionOf } from '../../editor/completion/insertion';
import { suggestionsAt } from '../../editor/completion/suggest';
import type { Suggestions } from '../../editor/completion/suggestion';
import { criteriaSuggestions } from '../../editor/criteria/help';
import { protocolEdits, rangeOf } from '../../editor/ranges';
import { plainText } from '../../text/plain-text';
import { hasExtensionCommands } from '../client-commands';
import { openCriteria } from '../open-criteria';
import { analysisOf, pauseFor } from '../pacing';
import type { Session } from '../session';
import { markupFor } from './hover';

const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export function serveCompletion(session: Session): void {
  session.capabilities.completionProvider = { triggerCharacters: [' ', '[', '{', '.'] };
  session.connection.onCompletion(async ({ textDocument: { uri }, position, context }, token) => {
    const manner = {
      takesSnippets: itemCapabilities(session).snippetSupport === true,
      unprompted: context?.triggerKind === CompletionTriggerKind.TriggerCharacter,
    };
    const criteria = openCriteria(session, uri);
    if (criteria) {
      const offset = criteria.textDocument.offsetAt(position);
      const cursor = cursorAt(criteria.document, offset, (text) => readCriteria(text, ''));
      return cursor ? listOf(session, criteria, offset, cursor, criteriaSuggestions(cursor, manner)) : null;
    }
    const parsed = session.parse(uri);
    const offset = parsed?.textDocument.offsetAt(position) ?? 0;
    const cursor = parsed && cursorAt(parsed.document, offset, readApplication);
    if (!cursor) return null;
    const suggestions = await suggestionsAt(cursor, {
      async assess() {
        const { assessment } = await analysisOf(session, parsed, token);
        return cursor.isUnclosed ? assess(cursor.scratch, assessment.sources) : assessment;
      },
      pause: pauseFor(session, parsed, token),
      ...manner,
    });
    return listOf(session, parsed, offset, cursor, suggestions);
  });
}

function itemCapabilities({ client }: Session): ClientCompletionItemOptions {
  return client.capabilities.textDocument?.completion?.completionItem ?? {};
}

function listOf(
  session: Session,
  { document, textDocument }: { document: Source; textDocument: TextDocument },
  offset: number,
  cursor: Cursor<Source>,
  { items, matched = false }: Suggestions,
): CompletionList {
  const takes = itemCapabilities(session);
  const range = rangeOf(textDocument, cursor.span);
  const written = document.text.slice(cursor.span.start, offset);
  const quote = written.slice(0, written.length - cursor.typed.length);
  const list: CompletionList = { isIncomplete: matched, items: [] };
  for (const suggestion of items) {
    const { label, kind, note, documentation, isSnippet, leadsOn } = suggestion;
    const description = suggestion.description && plainText(suggestion.description);
    const { text, isIndented, elsewhere } = insertionOf(suggestion, cursor, document);
    const item: CompletionItem = {
      label: plainText(label),
      kind,
      detail: [note, description].filter(Boolean).join(': '),
      sortText: String(list.items.length).padStart(4, '0'),
      filterText: matched && !label.startsWith(written) ? written : quote + label,
      textEdit: { range, newText: text },
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      insertTextMode: isIndented ? InsertTextMode.asIs : InsertTextMode.adjustIndentation,
    };
    if (takes.labelDetailsSupport) item.labelDetails = { detail: note && `  ${note}`, description };
    if (documentation) item.documentation = markupFor(takes.documentationFormat, documentation);
    if (elsewhere.length > 0) item.additionalTextEdits = protocolEdits(textDocument, elsewhere);
    if (leadsOn && hasExtensionCommands(session)) item.command = SUGGEST_AGAIN;
    list.items.push(item);
  }
  return list;
}
