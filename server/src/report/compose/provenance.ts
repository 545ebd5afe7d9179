// What the report was made from, so that it can be made again and compared.
import { createHash } from 'node:crypto';
import type { Assessment, PendingApplication } from '../../assessment/assessment';
import { MAP_CREDIT } from '../../drawing/scene';
import { RALI_EDITION } from '../../radio/figures';
import { formatDate, registerLabel } from '../../register/description';
import { ACMA_CREDIT } from '../../register/register';
import type { Cell, Fact, Facts, Section } from '../model';
import { inputChecks } from './whole-application';

export interface Origin {
  /** The application's, with no path. */
  readonly fileName: string;
  /** This tool's. */
  readonly version: string;
  /** Leaves no row out, however long that makes the report. */
  readonly complete?: boolean;
  /** A sentence on each file or folder that the search for pending applications could not read. */
  readonly unreadPending?: readonly string[];
}

const ABRIDGED =
  'Abridged. A complete report (--complete, or the setting pagingLicence.completeReports) has every rule, reading, channel and row for every transmitter.';
const GEOGRAPHY_CREDIT =
  'Borders from Natural Earth (public domain). Towns from GeoNames (geonames.org, CC BY 4.0), abridged.';

export function provenanceSection(assessment: Assessment, origin: Origin): Section {
  const { fileName, version, complete, unreadPending = [] } = origin;
  const { today } = assessment.sources;
  const about = assessment.environment.register?.about;
  const credit = about && !about.fictional ? [`${ACMA_CREDIT}.`] : [];
  const facts: Facts = {
    kind: 'facts',
    rows: [
      ['Regulation', RALI_EDITION],
      ['Day of the check', `${formatDate(today)}. The same inputs, with --as-at ${today}, give this report again.`],
      ['Made with', `paging-licence ${version}. It is not the ACMA's tool, and a pass is no guarantee of a licence.`],
      ['Extent', complete ? 'Complete: nothing is left out.' : ABRIDGED],
      ['Application', hashed(fileName, sha256(assessment.document.text))],
      ['Register', about ? hashed(registerLabel(about), about.hash) : 'None'],
      ['Criteria', criteriaCell(assessment)],
      ...countedPending(assessment).map(({ label, document }): Fact => [
        'Pending application',
        hashed(label, sha256(document.text)),
      ]),
      ...unreadPending.map((problem): Fact => ['Not searched', problem]),
      ['Credits', [...credit, MAP_CREDIT, GEOGRAPHY_CREDIT].join(' ')],
    ],
  };
  return { id: 'provenance', title: 'Provenance', blocks: [facts, ...inputChecks(assessment, complete)] };
}

function criteriaCell({ environment: { criteria } }: Assessment): Cell {
  if (!criteria) return 'None: the criteria file is broken';
  if (criteria.file) return hashed(criteria.file.name, criteria.file.hash);
  return hashed("The tool's default figures", sha256(JSON.stringify(criteria)));
}

/** Those with a transmitter or a neighbour that the check counted. */
export function countedPending({ sources, environment }: Assessment): PendingApplication[] {
  const counted = new Set(environment.pending.proposals.map(({ pendingIn }) => pendingIn?.source));
  const isCounted = ({ source, document }: PendingApplication): boolean =>
    counted.has(source) || document.application.transmitters.some(({ neighbours }) => neighbours.length > 0);
  return sources.pending.filter(isCounted).sort((a, b) => (a.source < b.source ? -1 : 1));
}

function hashed(text: string, hash: string): Cell {
  return { text, details: [`SHA-256 ${hash}`] };
}

function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
