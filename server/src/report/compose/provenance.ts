// What the report was made from, so that it can be made again and compared.
import { createHash } from 'node:crypto';
import type { Assessment } from '../../assessment/assessment';
import { RALI_EDITION } from '../../radio/figures';
import { registerLabel } from '../../register/description';
import { ACMA_CREDIT } from '../../register/register';
import type { Cell, Facts, Section } from '../model';

export interface Origin {
  /** The application's, with no path. */
  readonly fileName: string;
  /** This tool's. */
  readonly version: string;
  /** Leaves no row out, however long that makes the report. */
  readonly complete?: boolean;
}

const ABRIDGED =
  'Each table says if it leaves rows out. The option --complete, or the setting pagingLicence.completeReports, gives them all.';
const MAP_CREDIT =
  'Coast and borders from Natural Earth (public domain). Towns from GeoNames (geonames.org, CC BY 4.0), abridged.';

export function provenanceSection(assessment: Assessment, { fileName, version, complete }: Origin): Section {
  const about = assessment.environment.register?.about;
  const credit = about?.fictional
    ? `The register is fictional. A real one carries the line "${ACMA_CREDIT}".`
    : `${ACMA_CREDIT}.`;
  const facts: Facts = {
    kind: 'facts',
    rows: [
      ['Regulation', RALI_EDITION],
      ['Made with', `paging-licence ${version}. It is not the ACMA's tool, and a pass is no guarantee of a licence.`],
      ['Extent', complete ? 'Complete: no row is left out.' : ABRIDGED],
      ['Application', hashed(fileName, sha256(assessment.document.text))],
      ['Register', about ? hashed(registerLabel(about), about.hash) : 'None'],
      ['Criteria', criteriaCell(assessment)],
      ...pendingRows(assessment),
      ...(about ? [['Credit', credit] as const] : []),
      ['Map', MAP_CREDIT],
    ],
  };
  return { id: 'provenance', title: 'Provenance', blocks: [facts] };
}

function criteriaCell({ environment: { criteria } }: Assessment): Cell {
  if (!criteria) return 'None: the criteria file is broken';
  if (criteria.file) return hashed(criteria.file.name, criteria.file.hash);
  return hashed("The tool's default figures", sha256(JSON.stringify(criteria)));
}

/** Only those of other applicants count. */
function pendingRows({ sources, environment }: Assessment): Facts['rows'] {
  const counted = new Set(environment.pending.proposals.map(({ pendingIn }) => pendingIn?.source));
  return sources.pending
    .filter(({ source }) => counted.has(source))
    .sort((a, b) => (a.source < b.source ? -1 : 1))
    .map(({ label, document }) => ['Pending application', hashed(label, sha256(document.text))]);
}

function hashed(text: string, hash: string): Cell {
  return { text, details: [`SHA-256 ${hash}`] };
}

function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
