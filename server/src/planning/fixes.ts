// Every fix for a finding: the rule's own, and those that any rule can share.
import type { Assessment } from '../assessment/assessment';
import { textFix, type Finding } from '../assessment/finding';
import type { Value } from '../dialect/change';
import type { TextFix } from '../dialect/source';
import { formatFrequency } from '../radio/format';
import { identifierKey } from '../register/identifiers';
import type { Licensee } from '../register/station';
import { isAcceptable } from '../rules/catalogue';
import { namesMatch } from '../rules/environment/names';
import { isPending } from '../rules/environment/party';
import { channelsToOffer } from './channel-offers';
import { changesToMove } from './move';

export interface Fix extends TextFix {
  readonly kind: 'identity' | 'channel' | 'rule' | 'accept';
}

export function fixesFor(assessment: Assessment, finding: Finding): Fix[] {
  if (finding.severity === 'info') return [];
  const as = (kind: Fix['kind'], fixes: readonly TextFix[]): Fix[] => fixes.map((fix) => ({ ...fix, kind }));
  return [
    ...as('identity', clientNumberFixes(assessment, finding)),
    ...as('channel', channelFixes(assessment, finding)),
    ...as('rule', finding.fixes()),
    ...as('accept', acceptFix(assessment, finding)),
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
  const matches = holdersIn(assessment, finding).filter(
    (holder) =>
      !holder.isPerson &&
      !environment.applicant.isClient(holder.client) &&
      [holder.name, holder.tradingName ?? ''].some((other) => namesMatch(name, other)),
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
  if (licence !== undefined) holders.push(register?.licence(licence)?.licensee);
  return [...new Map(holders.flatMap((holder) => (holder ? [[holder.client, holder] as const] : []))).values()];
}

/** It leaves the reason empty, which is an error until the engineer writes one. */
function acceptFix(
  { application, document }: Assessment,
  { rule, parties, workings, transmitterIndex }: Finding,
): TextFix[] {
  if (transmitterIndex === undefined || !isAcceptable(rule)) return [];
  const needsPending = new Set(
    workings.flatMap((row) => (row.kind === 'intermodulation' && isPending(row.other) ? row.receiver : [])),
  );
  const licences = [
    ...new Set(
      parties.flatMap(({ station }) =>
        station.kind === 'registered' && !needsPending.has(station) ? station.licence : [],
      ),
    ),
  ];
  const started = application.transmitters[transmitterIndex]?.accept.some(
    (begun) =>
      begun.rule === rule &&
      licences.every((licence) => begun.licences.some((named) => identifierKey(named) === identifierKey(licence))),
  );
  if (started || (parties.length > 0 && licences.length === 0)) return [];
  const named: Record<string, Value> =
    licences.length > 1 ? { licence: { list: licences } } : licences[0] ? { licence: licences[0] } : {};
  return textFix(`Accept this ${rule} finding, and record why`, document, [
    { append: ['transmitters', transmitterIndex, 'accept'], item: { map: { rule, ...named, reason: '' } } },
  ]);
}
