import type { Assessment } from '../../assessment/assessment';
import { ACMA_CREDIT } from '../../register/register';
import { Lines } from '../../text/lines';
import type { Report, Section } from '../model';
import { assignmentsSection } from './assignments';
import { assumptionsSection } from './assumptions';
import { criteriaSection } from './criteria';
import { declarationSection, departuresSection, openItemsSection } from './declaration';
import { extentFor } from './extent';
import { provenanceSection, type Origin } from './provenance';
import { summaryOf } from './summary';
import { transmitterSection } from './transmitter';
import { wholeApplicationSection } from './whole-application';

export interface ReportOptions extends Origin {}

/** It pauses after each transmitter with the fraction that is done, since a large network takes seconds. */
export function* composeReport(assessment: Assessment, options: ReportOptions): Generator<number, Report> {
  const { application, document, transmitters, environment } = assessment;
  const extent = extentFor(transmitters.length, options.complete);
  const lines = new Lines(document.text);
  const ofTransmitters: Section[] = [];
  for (const transmitter of transmitters) {
    ofTransmitters.push(transmitterSection(assessment, transmitter, extent, lines));
    yield ofTransmitters.length / transmitters.length;
  }
  const about = environment.register?.about;
  return {
    title: 'Frequency coordination report',
    subject: application.title ?? application.applicant.name ?? options.fileName,
    stamp: about?.fictional ? 'FICTIONAL REGISTER: not for a real application' : undefined,
    credit: about && !about.fictional ? ACMA_CREDIT : undefined,
    maker: `paging-licence ${options.version}`,
    summary: summaryOf(assessment),
    sections: [
      ...assignmentsSection(assessment, extent),
      wholeApplicationSection(assessment, lines),
      ...ofTransmitters,
      departuresSection(assessment),
      openItemsSection(assessment),
      assumptionsSection(assessment),
      criteriaSection(assessment),
      provenanceSection(assessment, options),
      declarationSection(assessment),
    ],
  };
}
