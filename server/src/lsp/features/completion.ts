import {
  CompletionTriggerKind,
  InsertTextFormat,
  InsertTextMode,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver';
import { assess } from '../../assessment/assess';
import { cursorAt } from '../../editor/completion/cursor';
import { insertionOf } from '../../editor/completion/insertion';
import { suggestionsAt } from '../../editor/completion/suggest';
import { protocolEdits, rangeOf } from '../../editor/ranges';
import { plainText } from '../../text/plain-text';
import { hasExtensionCommands } from '../client-commands';
import { analysisOf, pauseFor } from '../pacing';
import type { Session } from '../session';
import { markupFor } from './hover';

const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export function serveCompletion(session: Session): void {
  const takes = session.client.capabilities.textDocument?.completion?.completionItem ?? {};
  session.capabilities.completionProvider = { triggerCharacters: [' ', '[', '{', '.'] };
  session.connection.onCompletion(async ({ textDocument: { uri }, position, context }, token) => {
    const parsed = session.parse(uri);
    const offset = parsed?.textDocument.offsetAt(position) ?? 0;
    const cursor = parsed && cursorAt(parsed.document, offset);
    if (!cursor) return null;
    const { document, textDocument } = parsed;
    const { items, matched = false } = await suggestionsAt(cursor, {
      async assess() {
        const { assessment } = await analysisOf(session, parsed, token);
        return cursor.isUnclosed ? assess(cursor.scratch, assessment.sources) : assessment;
      },
      pause: pauseFor(session, parsed, token),
      takesSnippets: takes.snippetSupport === true,
      unprompted: context?.triggerKind === CompletionTriggerKind.TriggerCharacter,
    });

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
  });
}
