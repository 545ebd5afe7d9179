// Shows how a site list was understood before anything is written, and takes the user's corrections.
import * as vscode from 'vscode';
import type { ListChoices, SitesPreview } from '../../../server/src/lsp/protocol/drafting';
import { counted } from '../../../server/src/text/phrases';

type Preview = (choices: ListChoices) => Promise<SitesPreview>;
type Column = SitesPreview['columns'][number];

interface Item extends vscode.QuickPickItem {
  /** Asks a further question. It gives undefined if the user backs out of that. */
  readonly correct?: () => Promise<ListChoices | undefined>;
  readonly accepts?: true;
}

/** Undefined if the user gives up. */
export async function reviewColumns(
  listName: string,
  read: Preview,
): Promise<{ choices: ListChoices; preview: SitesPreview } | undefined> {
  let choices: ListChoices = {};
  let preview = await read(choices);
  for (;;) {
    const mustSay = preview.angles !== undefined && preview.angles.taken === undefined;
    const picked = mustSay
      ? undefined
      : await pick(
          itemsOf(preview, choices),
          `Sites in ${listName}`,
          'Check how each column is read. Pick one to correct it.',
        );
    if (picked?.accepts) return { choices, preview };
    const corrected = mustSay ? await askAngles(preview, choices) : await picked?.correct?.();
    if (!picked && !corrected) return undefined;
    if (corrected) [choices, preview] = [corrected, await read(corrected)];
  }
}

function itemsOf(preview: SitesPreview, choices: ListChoices): Item[] {
  const { sheets, sheet = '', angles, columns } = preview;
  const items = [outcomeOf(preview)];
  if (sheets.length > 1) {
    const description = `one of ${sheets.length}`;
    items.push({ label: `$(table) Sheet: ${asText(sheet)}`, description, correct: () => askSheet(sheets) });
  }
  if (angles) {
    const label = `$(compass) Coordinates: ${angles.taken === 'dd.mmss' ? 'DD.MMSS' : 'decimal degrees'}`;
    items.push({ label, description: 'they can be read two ways', correct: () => askAngles(preview, choices) });
  }
  const itemOf = (column: Column): Item => ({
    label: `${nameOf(column)} $(arrow-right) ${column.meaning ?? 'not read'}`,
    description: asText(column.samples.join('  ·  ')),
    correct: () => askMeaning(column, preview, choices),
  });
  const section = (label: string, some: readonly Column[]): Item[] => [
    { label, kind: vscode.QuickPickItemKind.Separator },
    ...some.map(itemOf),
  ];
  return [
    ...items,
    ...section(
      'read',
      columns.filter(({ meaning }) => meaning),
    ),
    ...section(
      'not read',
      columns.filter(({ meaning }) => !meaning),
    ),
  ];
}

function outcomeOf({ refusal, sites, leftOut }: SitesPreview): Item {
  if (refusal) return { label: '$(error) No site can be read yet: correct a column below', detail: asText(refusal) };
  return {
    label: sites > 0 ? `$(check) Add ${counted(sites, 'site')}` : '$(warning) Add nothing, and show why',
    description: leftOut.length > 0 ? `${counted(leftOut.length, 'row')} left out` : undefined,
    detail: leftOut[0] && asText(leftOut[0]),
    accepts: true,
  };
}

/** The corrections to one sheet's columns mean nothing on another. */
async function askSheet(sheets: readonly string[]): Promise<ListChoices | undefined> {
  const items = sheets.map((sheet) => ({ label: asText(sheet), sheet }));
  const picked = await pick(items, 'Sheet', 'Which sheet has the sites?');
  return picked && { sheet: picked.sheet };
}

async function askAngles({ angles }: SitesPreview, choices: ListChoices): Promise<ListChoices | undefined> {
  const items = [
    {
      label: "Surveyors' DD.MMSS",
      description: `-33.1722 is 33°17'22"S`,
      detail: `One site is then at ${angles?.asPacked}`,
      angles: 'dd.mmss',
    },
    {
      label: 'Decimal degrees',
      description: 'as a map gives them',
      detail: `That site is then at ${angles?.asDecimal}`,
      angles: 'decimal',
    },
  ] as const;
  const picked = await pick(
    items,
    'What are these coordinates?',
    `They can be read two ways, up to ${angles?.apart} apart.`,
  );
  return picked && { ...choices, angles: picked.angles };
}

async function askMeaning(
  column: Column,
  { meanings }: SitesPreview,
  choices: ListChoices,
): Promise<ListChoices | undefined> {
  const items = meanings.map(({ meaning, label = meaning, about }) => ({ label, description: about, meaning }));
  const picked = await pick(items, `What is in ${nameOf(column)}?`, `It holds ${column.samples.join(', ')}`);
  if (!picked) return undefined;
  const chosen = { column: `column ${column.number}`, meaning: picked.meaning };
  // The latest word on a meaning stands, so an earlier column gives it up.
  const kept = (choices.columns ?? []).filter(
    ({ column, meaning }) => column !== chosen.column && (meaning !== chosen.meaning || meaning === 'ignore'),
  );
  return { ...choices, columns: [chosen, ...kept] };
}

async function pick<T extends vscode.QuickPickItem>(
  items: readonly T[],
  title: string,
  placeHolder: string,
): Promise<T | undefined> {
  // The list is often being looked at in another window.
  return vscode.window.showQuickPick(items, { title, placeHolder, ignoreFocusOut: true });
}

function nameOf({ heading, number }: Column): string {
  return heading ? asText(heading) : `Column ${number}`;
}

/** A quick pick would draw `$(name)` as an icon. */
function asText(text: string): string {
  return text.replaceAll('$(', '\\$(');
}
