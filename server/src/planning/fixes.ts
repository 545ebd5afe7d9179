// Every fix for a finding: the rule's own, and those that any rule can share.
import type { Assessment } from '../assessment/assessment';
import { textFix, type Finding } from '../assessment/finding';
import type { TextFix } from '../dialect/source';
import { pastedRowFixes } from '../drafting/site-list/pasted-rows';
import { formatFrequency } from '../radio/format';
import type { Licensee } from '../register/station';
import { licenceMeant } from '../rules/environment/licences';
import { namedBy } from '../rules/environment/names';
import { acceptFixes } from './accept-fixes';
import { channelsToOffer } from './channel-offers';
import { changesToMove } from './move';
import { namedSiteFixes } from './named-site-fixes';
import { wayOutFixes } from './ways-out/fixes';

export interface Fix extends TextFix {
  readonly kind: 'identity' | 'channel' | 'rule' | 'accept';
}

export function fixesFor(assessment: Assessment, finding: Finding): Fix[] {
  if (finding.severity === 'info') return [];
  const as = (kind: Fix['kind'], fixes: readonly TextFix[]): Fix[] => fixes.map((fix) => ({ ...fix, kind }));
  return [
    ...as('identity', clientNumberFixes(assessment, finding)),
    ...as('channel', channelFixes(assessment, finding)),
    ...as('channel', wayOutFixes(assessment, finding)),
    ...as('rule', finding.fixes()),
    ...as('rule', namedSiteFixes(assessment, finding)),
    ...as('rule', pastedRowFixes(assessment.document, finding.span)),
    ...as('accept', acceptFixes(assessment, finding)),
  ];
}

function channelFixes(assessment: Assessment, finding: Finding): TextFix[] {
  const index = finding.transmitterIndex;
  if (index === undefined) return [];
  return channelsToOffer(assessment, finding, index).flatMap(({ frequencyHz, why }) =>
    textFix(
      `Use ${formatFrequency(frequencyHz)}: ${why}`,
      assessment.document,
      changesToMove(assessment, index, frequencyHz),
    ),
  );
}

/** A matching name never makes a station the applicant's. The engineer confirms it by adding the client number. */
function clientNumberFixes(assessment: Assessment, finding: Finding): TextFix[] {
  const { application, document, environment } = assessment;
  const name = application.applicant.name ?? '';
  const isNamed = namedBy(name);
  const matches = holdersIn(assessment, finding).filter(
    (holder) => !environment.applicant.isClient(holder.client) && isNamed(holder),
  );
  const path = ['applicant', 'client'];
  return matches.flatMap(({ client, name: registered }) =>
    textFix(`Add client number ${client}: the register has it as ${registered}`, document, [
      application.applicant.clients.length > 0 ? { append: path, item: client } : { set: path, to: client },
    ]),
  );
}

function holdersIn(
  { application, environment: { register } }: Assessment,
  { rule, parties, transmitterIndex }: Finding,
): Licensee[] {
  const entry = application.transmitters[transmitterIndex ?? -1];
  const cited: Record<string, string | undefined> = {
    'unverified-licence': entry?.licence,
    'supplementary-without-main': entry?.main,
    'marine-rescue-licence': application.applicant.marineRescueLicence,
  };
  const holders = parties.map(({ station }) => (station.kind === 'registered' ? station.licensee : undefined));
  const licence = cited[rule];
  if (licence !== undefined && register) holders.push(licenceMeant(licence, register)?.licensee);
  return [...new Map(holders.flatMap((holder) => (holder ? [[holder.client, holder] as const] : []))).values()];
}
