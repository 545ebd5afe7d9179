// The report as an A4 PDF.
import { buffer } from 'node:stream/consumers';
import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { PRINT_PALETTE } from '../../drawing/palette';
import { shortened } from '../../drawing/pen';
import { plainText } from '../../text/plain-text';
import type { Report, Section } from '../model';
import { MARGINS, TEXT_WIDTH, TYPE_SIZES } from '../page';
import { blockContent } from './pdf-blocks';
import { FONT, installFont, Lettering } from './pdf-font';

/** In characters. */
const RUNNING_TITLE = { alone: 130, besideStamp: 84 };
const LONGEST_IN_CONTENTS = 33;
const COLUMNS_OF_CONTENTS = 3;
const { ink, quiet, bad } = PRINT_PALETTE;
const MINOR = { fontSize: TYPE_SIZES.minor, color: quiet };
const IN_MARGIN = { ...MINOR, marginLeft: MARGINS.side, marginRight: MARGINS.side, columnGap: 12 };
const CODES_NOTE =
  "A character that this PDF's font lacks is printed as its Unicode number in brackets. The HTML report shows it.";

/** The same report always gives the same bytes. The fraction is that of the pages drawn, once they are laid out. */
export async function renderPdf(report: Report, onProgress: (fraction: number) => void): Promise<Uint8Array> {
  installFont();
  pdfmake.setProgressCallback(onProgress);
  const document = await pdfmake.createPdf(definitionOf(report)).getStream();
  // PDFKit needs a creation date, but writes only the properties that it can enumerate.
  Object.defineProperty(document.info, 'CreationDate', { enumerable: false });
  document.end();
  return buffer(document);
}

function definitionOf(report: Report): TDocumentDefinitions {
  const { title, subject, reference, stamp, credit, maker, summary, sections } = report;
  const lettering = new Lettering();
  const firstPage: Content[] = [
    { text: title, fontSize: TYPE_SIZES.title, color: quiet },
    { text: lettering.text(subject), fontSize: TYPE_SIZES.subject, bold: true, marginBottom: 6 },
    ...summary.map((block) => blockContent(block, lettering)),
  ];
  const runs = runsOfPages(sections).map((run) => ({
    about: run.length === 1 && run[0]?.startsPage ? run[0].title : undefined,
    content: run.map((section) => sectionContent(section, lettering)),
  }));
  const note = lettering.usedCodes ? [{ text: CODES_NOTE, ...MINOR, marginTop: 6 }] : [];
  runs[0]?.content.unshift(contents(sections, lettering), ...note);
  const header = (...titles: (string | undefined)[]): Content => {
    const given = [reference, ...titles].filter((text) => text !== undefined);
    const parts = given.map((text) =>
      shortened(text, Math.floor((stamp ? RUNNING_TITLE.besideStamp : RUNNING_TITLE.alone) / given.length)),
    );
    const mark = { text: stamp ?? '', width: 'auto', bold: true, fontSize: 8.5, color: bad };
    return { columns: [{ text: lettering.text(parts.join(' · ')) }, mark], ...IN_MARGIN, marginTop: 22 };
  };
  return {
    pageSize: 'A4',
    pageMargins: [MARGINS.side, MARGINS.top, MARGINS.side, MARGINS.bottom],
    language: 'en-AU',
    displayTitle: true,
    info: { title: plainText(`${title}: ${subject}`), creator: maker, creationDate: new Date(0) },
    defaultStyle: { font: FONT, fontSize: TYPE_SIZES.body, lineHeight: 1.05, color: ink },
    footer: (page, pages) => ({
      columns: [{ text: credit ?? `Made with ${maker}` }, { text: `Page ${page} of ${pages}`, width: 'auto' }],
      ...IN_MARGIN,
      marginTop: 12,
    }),
    content: [
      { section: firstPage, header: () => header() },
      ...runs.map(({ about, content }) => ({ section: content, header: () => header(subject, about) })),
    ],
  };
}

/** The sections that share pages. The first run, which follows the contents, may be empty. */
function runsOfPages(sections: readonly Section[]): Section[][] {
  const runs: Section[][] = [[]];
  for (const section of sections) {
    if (section.startsPage) runs.push([]);
    runs.at(-1)?.push(section);
  }
  return runs;
}

function contents(sections: readonly Section[], lettering: Lettering): Content {
  const entries = sections
    .filter(({ unlisted }) => !unlisted)
    .map(({ id, title }): Content => ({
      columns: [
        { text: lettering.text(shortened(title, LONGEST_IN_CONTENTS)), linkToDestination: id },
        { pageReference: id, width: 24, alignment: 'right' },
      ],
      marginBottom: 1,
    }));
  const rows = Math.ceil(entries.length / COLUMNS_OF_CONTENTS);
  const columns = Array.from({ length: COLUMNS_OF_CONTENTS }, (_, n) => entries.slice(n * rows, (n + 1) * rows));
  return [
    { text: 'Contents', bold: true, fontSize: TYPE_SIZES.title, marginBottom: 3 },
    { columns, columnGap: 16, fontSize: TYPE_SIZES.minor },
  ];
}

function sectionContent({ id, title, startsPage, blocks }: Section, lettering: Lettering): Content {
  const heading: Content = [
    {
      text: lettering.text(title),
      id,
      outline: true,
      outlineText: plainText(title),
      fontSize: 12.5,
      bold: true,
      marginTop: startsPage ? 0 : 14,
    },
    { canvas: [{ type: 'line', x1: 0, y1: 2, x2: TEXT_WIDTH, y2: 2, lineWidth: 1, lineColor: ink }], marginBottom: 4 },
  ];
  return blocks.map((block, index) => blockContent(block, lettering, index === 0 ? heading : undefined));
}
