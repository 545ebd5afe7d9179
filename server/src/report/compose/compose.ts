import type { Assessment } from '../../assessment/assessment';
import { ACMA_CREDIT } from '../../register/register';
import { openItemsOf } from '../../rules/open-items';
import type { TerrainStudies } from '../../studies/terrain/results';
import { Lines } from '../../text/lines';
import { firstPageOf } from '../first-page/first-page';
import type { Report, Section } from '../model';
import { assumptionsSection } from './assumptions';
import { criteriaSection } from './criteria';
import { declarationSection, openItemsSection } from './declaration';
import { departuresSection } from './departures';
import { planFor } from './extent';
import { alikePasses, alikeSection, continuingSection } from './network';
import { provenanceSection, type Origin } from './provenance';
import { scheduleSection } from './schedule';
import { coverageSection, departureEvidence } from './terrain';
import { transmitterSection } from './transmitter';
import { variationSection } from './variation';
import { wholeApplicationSection } from './whole-application';

export interface ReportOptions extends Origin {
  /** For a file that asks for terrain. */
  readonly terrain?: TerrainStudies;
}

const MOST_NAMED_IN_AN_OPEN_ITEM = 4;

/** It pauses after each transmitter with the fraction that is done, since a large network takes seconds. */
export function* composeReport(assessment: Assessment, options: ReportOptions): Generator<number, Report> {
  const { application, document, transmitters, environment } = assessment;
  const { complete, terrain, unreadPending = [] } = options;
  const plan = planFor(transmitters, complete);
  const lines = new Lines(document.text);
  const alike = alikePasses(plan);
  const setting = { assessment, plan, lines, saidOnce: new Set(alike.flat().map(({ result }) => result)) };
  const ofTransmitters: Section[] = [];
  for (const [transmitter, extent] of plan.sections) {
    ofTransmitters.push(transmitterSection(transmitter, extent, setting));
    yield ofTransmitters.length / plan.sections.size;
  }
  const openItems = openItemsOf(environment, application.job, complete ? Infinity : MOST_NAMED_IN_AN_OPEN_ITEM);
  const subject = application.title ?? application.applicant.name ?? options.fileName;
  const { summary, overflow } = firstPageOf({ assessment, plan, subject, openItems, terrain, unreadPending });
  const closing = [
    ...alikeSection(alike),
    ...continuingSection(assessment, plan),
    ...departuresSection(assessment, plan, departureEvidence(terrain)),
    ...coverageSection(terrain, plan),
    assumptionsSection(assessment, plan),
    ...criteriaSection(assessment, plan),
    provenanceSection(assessment, options),
    openItemsSection(openItems),
    declarationSection(assessment, openItems),
  ];
  const about = environment.register?.about;
  const fictional = [
    ...(about?.fictional ? ['REGISTER'] : []),
    ...(terrain?.coverage.basis.fictional ? ['TERRAIN'] : []),
  ];
  return {
    title: 'Frequency coordination report',
    subject,
    reference: application.job.reference || undefined,
    stamp: fictional.length > 0 ? `FICTIONAL ${fictional.join(' AND ')}: not for a real application` : undefined,
    credit: about && !about.fictional ? ACMA_CREDIT : undefined,
    maker: `paging-licence ${options.version}`,
    summary,
    sections: [
      ...variationSection(assessment, plan),
      ...wholeApplicationSection(assessment, lines, overflow),
      ...scheduleSection(assessment, plan),
      ...ofTransmitters,
      ...closing,
    ],
  };
}
