import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import { siteTables } from '../../editor/site-tables';
import { productsCsv } from '../../exports/site-csv';
import { MOST_LISTED, studySite } from '../../studies/site/study';
import { Problem } from '../../workspace/files';
import { writeOutput } from '../../workspace/output-file';
import { analysisOf } from '../pacing';
import {
  SITE_STUDY,
  WRITE_PRODUCTS,
  type SiteStudyParams,
  type SiteStudyResult,
  type WriteProductsParams,
} from '../protocol/site-study';
import { serveTask } from '../serve-task';
import type { Session } from '../session';
import { pathOf } from '../settings';

const CUT_SHORT = `The view holds only the gravest ${MOST_LISTED.toLocaleString('en-AU')} products. The site command writes them all.`;

/** Feeds the view's site study, and exports its table. */
export function serveSiteStudy(session: Session): void {
  session.connection.onRequest<SiteStudyResult, void>(
    SITE_STUDY,
    async ({ uri, transmitter }: SiteStudyParams, token: CancellationToken): Promise<SiteStudyResult> => {
      const parsed = session.parse(uri);
      if (!parsed) throw new ResponseError(LSPErrorCodes.RequestFailed, 'Open the application in an editor first.');
      const { assessment, textDocument } = await analysisOf(session, parsed, token);
      const study = studySite(assessment, transmitter);
      return 'refusal' in study ? study : { ...siteTables(study), uri, transmitter, version: textDocument.version };
    },
  );
  serveTask(session, WRITE_PRODUCTS, 'Products', writeProducts);
}

async function writeProducts(session: Session, params: WriteProductsParams): Promise<null> {
  const { uri, version, transmitter, products, listed, output } = params;
  const file = pathOf(output);
  if (file === undefined) throw new Problem(`${output} is not a file on disk.`);
  const analysis = await session.analyse(uri);
  if (analysis?.textDocument.version !== version)
    throw new Problem('The file changed after the products were listed, so nothing was written. Export them again.');
  const study = studySite(analysis.assessment, transmitter);
  if ('refusal' in study) throw new Problem(study.refusal);
  if (study.products.length !== listed)
    throw new Problem('The site changed after the products were listed, so nothing was written. Export them again.');
  const chosen = products.flatMap((place) => study.products[place] ?? []);
  const inputs = [pathOf(uri), (await session.configuration.settingsFor(uri)).criteria];
  const gaps = listed < MOST_LISTED ? study.gaps : [...study.gaps, CUT_SHORT];
  await writeOutput({ file, inputs }, () => productsCsv({ ...study, gaps }, chosen, analysis.assessment));
  return null;
}
