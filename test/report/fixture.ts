import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import type { Assessment } from '../../server/src/assessment/assessment';
import type { ExampleStation } from '../../server/src/register/example-station';
import { composeReport, type ReportOptions } from '../../server/src/report/compose/compose';
import { richCell, type Block, type Cell, type Report } from '../../server/src/report/model';
import {
  APPLICANT_CLIENT,
  APPLICANTS,
  example,
  north,
  siteNorth,
  type ExampleOptions,
  type Keys,
} from '../../server/src/rules/example';
import { findProgram } from '../support/programs';

export function reportOf(assessment: Assessment, options: Partial<ReportOptions> = {}): Report {
  const origin = { fileName: 'a.paging.yaml', version: '1.2.3' };
  const steps = composeReport(assessment, { ...origin, ...options });
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** Main transmitters named "Site 1" and so on, 3 km apart in a line to the north. */
export function network(count: number, options?: ExampleOptions) {
  const keys = Array.from({ length: count }, (_, index) => ({ name: `Site ${index + 1}`, site: siteNorth(3 * index) }));
  return example(keys, options);
}

/** Mains 3 km apart, each as it is registered under a licence of its own. */
export function registeredNetwork(count: number, changes: Record<number, Keys> = {}, others: ExampleStation[] = []) {
  const places = Array.from({ length: count }, (_, index) => index);
  const licence = (index) => `${9100001 + index}/1`;
  const stations = places.map((index) => ({
    ...APPLICANTS,
    frequencyHz: 148_212_500,
    eirpW: 250,
    position: north(3 * index),
    licence: licence(index),
  }));
  const keys = places.map((index) => ({
    name: `Site ${index + 1}`,
    site: siteNorth(3 * index),
    licence: licence(index),
    ...changes[index],
  }));
  return example(keys, { applicant: { client: APPLICANT_CLIENT }, stations: [...others, ...stations] });
}

export const JOB = `reference: J-2041 rev B
prepared-by: { name: A. Example, accreditation: AP 0000 }
notes: |
  The first line.
  - The second line.
confirmed:
  equipment-standard: Supplier's declaration on file
  land-mobile-conditions:
`;

export function blocksOf({ sections }: Report, id: string): readonly Block[] {
  const section = sections.find((each) => each.id === id);
  assert.ok(section, `There is no section ${id}`);
  return section.blocks;
}

export function titled(blocks: readonly Block[], title: string) {
  const block = blocks.find((each) => 'title' in each && each.title === title);
  assert.ok(block, `Nothing is titled ${title}`);
  return block;
}

/** A table's rows, or a list of facts, with each cell's lines joined by " | ". */
export function rowsOf(block): string[][] {
  const lines = (cell: Cell) => [richCell(cell).text, ...(richCell(cell).details ?? [])].join(' | ');
  return block.rows.map((row) => row.map(lines));
}

export function factsOf(blocks: readonly Block[]): Record<string, string> {
  return Object.fromEntries(
    blocks
      .filter(({ kind }) => kind === 'facts')
      .flatMap(rowsOf)
      .map(([label, ...lines]) => [label, lines.join('\n')]),
  );
}

/** Every piece of text in the report but those in its drawings. */
export function phrasesOf({ subject, summary, sections }: Report): string[] {
  const ofBlock = (block) => [
    ...[block.title, block.text, block.note, block.caption, block.statement, ...(block.fields ?? []).flat()],
    ...(block.rows ?? []).flat().flatMap((cell) => [richCell(cell).text, ...(richCell(cell).details ?? [])]),
  ];
  const ofSections = sections.flatMap(({ title, blocks }) => [title, ...blocks.flatMap(ofBlock)]);
  return [subject, ...summary.flatMap(ofBlock), ...ofSections].filter(Boolean);
}

/** The text of each page, in the order that it was written, with each run of white space as one space. */
export function pagesOf(pdf: string): string[] {
  const text = execFileSync(findProgram('pdftotext', 'poppler-utils'), ['-raw', pdf, '-'], { maxBuffer: 2 ** 26 });
  return text
    .toString()
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '));
}
