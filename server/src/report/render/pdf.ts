// The report as an A4 PDF.
import { buffer } from 'node:stream/consumers';
import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { PRINT_PALETTE } from '../../drawing/palette';
import { shortened } from '../../drawing/pen';
import { plainText } from '../../text/plain-text';
import type { Report, Section } from '../model';
import { blockContent, TEXT_WIDTH } from './pdf-blocks';
import { FONT, installFont, Lettering } from './pdf-font';

const MARGIN = 42;
const LONGEST_RUNNING_TITLE = 44;
const { ink, quiet, bad } = PRINT_PALETTE;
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
  const { title, subject, stamp, credit, maker, summary, sections } = report;
  const lettering = new Lettering();
  const opening: Content[] = [
    { text: title, fontSize: 11, color: quiet },
    { text: lettering.text(subject), fontSize: 20, bold: true, marginBottom: 8 },
    ...summary.map((block) => blockContent(block, lettering)),
    contents(sections, lettering),
  ];
  const runs = runsOfPages(sections).map((run) => ({
    about: run.length === 1 && run[0]?.startsPage ? run[0].title : undefined,
    content: run.map((section) => sectionContent(section, lettering)),
  }));
  const note = lettering.usedCodes ? [{ text: CODES_NOTE, fontSize: 7.5, color: quiet, marginTop: 6 }] : [];
  runs[0]?.content.unshift(...opening, ...note);
  const inMargin = { fontSize: 7.5, color: quiet, marginLeft: MARGIN, marginRight: MARGIN, columnGap: 12 };
  const header = (page: number, about: string | undefined): Content => ({
    columns: [
      {
        text:
          page > 1
            ? lettering.text(
                [subject, ...(about ? [about] : [])].map((text) => shortened(text, LONGEST_RUNNING_TITLE)).join(' · '),
              )
            : '',
      },
      { text: stamp ?? '', width: 'auto', bold: true, fontSize: 9, color: bad },
    ],
    ...inMargin,
    marginTop: 22,
  });
  return {
    pageSize: 'A4',
    pageMargins: [MARGIN, 52, MARGIN, 48],
    language: 'en-AU',
    displayTitle: true,
    info: { title: plainText(`${title}: ${subject}`), creator: maker, creationDate: new Date(0) },
    defaultStyle: { font: FONT, fontSize: 9, lineHeight: 1.08, color: ink },
    footer: (page, pages) => ({
      columns: [{ text: credit ?? `Made with ${maker}` }, { text: `Page ${page} of ${pages}`, width: 'auto' }],
      ...inMargin,
      marginTop: 14,
    }),
    content: runs.map(({ about, content }) => ({ section: content, header: (page: number) => header(page, about) })),
  };
}

/** The sections that share pages. The first run, which follows the summary, may be empty. */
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
        { text: lettering.text(title), linkToDestination: id },
        { pageReference: id, width: 32, alignment: 'right' },
      ],
      marginBottom: 2,
    }));
  const half = Math.ceil(entries.length / 2);
  const columns = { columns: [entries.slice(0, half), entries.slice(half)], columnGap: 28 };
  return {
    stack: [{ text: 'Contents', bold: true, fontSize: 10.5, marginTop: 12, marginBottom: 4 }, columns],
    unbreakable: true,
  };
}

function sectionContent({ id, title, startsPage, blocks }: Section, lettering: Lettering): Content {
  const heading: Content = [
    {
      text: lettering.text(title),
      id,
      outline: true,
      outlineText: plainText(title),
      fontSize: 14,
      bold: true,
      marginTop: startsPage ? 0 : 18,
    },
    { canvas: [{ type: 'line', x1: 0, y1: 2, x2: TEXT_WIDTH, y2: 2, lineWidth: 1, lineColor: ink }], marginBottom: 6 },
  ];
  return blocks.map((block, index) => blockContent(block, lettering, index === 0 ? heading : undefined));
}
