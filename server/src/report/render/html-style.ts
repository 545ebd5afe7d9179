import { PRINT_PALETTE, PRINT_TINTS } from '../../drawing/palette';
import type { Tone } from '../../drawing/scene';
import { plainText } from '../../text/plain-text';
import type { Report } from '../model';

const { paper, ink, line, quiet, bad, ring } = PRINT_PALETTE;

/** The stamp and the credit are this tool's own words, so they are safe in a string. The reference is not. */
export function styleFor({ stamp = '', credit = '', reference = '' }: Report): string {
  const tones = Object.entries(PRINT_TINTS).map(
    ([tone, tint]) => `.${tone} { --tone: ${PRINT_PALETTE[tone as Tone]}; --tint: ${tint}; }`,
  );
  return `
${tones.join('\n')}
:root { color-scheme: light; font: 15px/1.45 Roboto, 'Segoe UI', Helvetica, Arial, sans-serif; scroll-padding-top: 3rem; }
body { margin: 0; color: ${ink}; background: ${paper}; overflow-wrap: anywhere; print-color-adjust: exact; }
main, footer { max-width: 60rem; margin: 0 auto; padding: 1rem 1.5rem; }
a { color: ${ring}; }
h1 { margin: 0 0 1rem; font-size: 2rem; line-height: 1.2; }
h2 { margin: 3rem 0 0.8rem; padding-bottom: 0.3rem; border-bottom: 2px solid ${ink}; font-size: 1.35rem; }
.title { margin: 1.6rem 0 0.4rem; padding: 0; border: 0; font-size: 1.05rem; }
.kicker { margin: 1rem 0 0; color: ${quiet}; font-size: 1.1rem; }
.stamp { position: sticky; top: 0; z-index: 1; margin: 0; padding: 0.4rem; color: ${paper}; background: ${bad}; font-weight: 600; text-align: center; }
.callout { padding: 0.6rem 0.9rem; border-left: 5px solid var(--tone); background: var(--tint); }
.callout strong { display: block; color: var(--tone); font-size: 1.5rem; }
dl { display: grid; grid-template-columns: 22% 78%; margin: 0.4rem 0; }
dt, dd { margin: 0; padding: 0.25rem 0.5rem; border-top: 1px solid ${PRINT_TINTS.quiet}; }
dt { grid-column: 1; padding-left: 0; color: ${quiet}; }
dd { grid-column: 2; }
dd + dd { padding-top: 0; border-top: 0; }
dd[class] { color: var(--tone); }
.see { font-size: 0.86rem; font-weight: normal; white-space: nowrap; }
summary { margin: 1rem 0 0.4rem; cursor: pointer; }
summary .title { display: inline; }
details[open] + .folded { display: block; content-visibility: visible; }
.dense { font-size: 0.84rem; }
.dense .detail { font-size: inherit; }
.table { overflow-x: auto; }
table { width: 100%; min-width: 44rem; border-collapse: collapse; table-layout: fixed; font-size: 0.92rem; }
th, td { padding: 0.3rem 0.5rem; border-bottom: 1px solid ${line}; text-align: left; vertical-align: top; }
th { background: ${PRINT_TINTS.quiet}; }
td[class] { color: var(--tone); }
td.bad, td.warning, td.unknown, td.accepted { background: var(--tint); font-weight: 600; }
.detail, .note, footer { color: ${quiet}; font-size: 0.86rem; font-weight: normal; }
.note { margin: 0.4rem 0; }
figure { margin: 0; }
figure svg { display: block; width: 100%; height: auto; }
nav ul { margin: 0; padding: 0; columns: 2; list-style: none; }
.signature ul { display: grid; grid-template-columns: 1fr 1fr; gap: 0 2rem; padding: 0; list-style: none; }
.signature li { margin-top: 1.8rem; color: ${quiet}; }
.signature li div { min-height: 1.45em; border-bottom: 1px solid ${ink}; color: ${ink}; }
@page {
  size: A4;
  margin: 18mm 14mm;
  font: 8pt Roboto, 'Segoe UI', Helvetica, Arial, sans-serif;
  @top-left { content: "${cssText(reference)}"; color: ${quiet}; }
  @top-right { content: "${stamp}"; color: ${bad}; font-weight: bold; }
  @bottom-left { content: "${credit}"; color: ${quiet}; }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); color: ${quiet}; }
}
@media print {
  :root { font-size: 8.5pt; line-height: 1.3; }
  .folded { display: block; content-visibility: visible; break-before: avoid; }
  details { break-inside: avoid; }
  summary { list-style: none; }
  .see { display: none; }
  nav { break-before: page; }
  dt, dd, th, td { padding-block: 0.15rem; }
  h2.title, h3.title { margin-top: 0.9rem; }
  main, footer { max-width: none; padding: 0; }
  .table { overflow: visible; }
  table { min-width: 0; }
  .starts-page { break-before: page; }
  h2 { margin-top: 1.6rem; }
  h2, h3, details, summary { break-after: avoid; }
  tr, figure, .callout, .signature { break-inside: avoid; }
  /* A fixed box is on every page, even in a browser that prints nothing in the margins. */
  .stamp { position: fixed; inset: 45% 0 auto; color: ${bad}; background: none; font-size: 22pt; opacity: 0.16; rotate: -30deg; }
}
`;
}

function cssText(text: string): string {
  return plainText(text).replace(/[^\w ]/gu, (character) => `\\${(character.codePointAt(0) ?? 0).toString(16)} `);
}
