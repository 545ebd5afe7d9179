// The JSON of `check` and `channels`. Programs rely on these fields, so add to them but never rename one.
import type { Assessment } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { localityOf } from '../geography/locality';
import { BY_ID, reasonFor, rulesOf } from '../planning/channel-wording';
import type { ChannelJudgement } from '../planning/judgement';
import { roundedKm } from '../radio/format';
import { ACMA_CREDIT } from '../register/register';
import { holderName, placeName, type Party } from '../rules/environment/party';
import { Lines } from '../text/lines';

export function fileJson(path: string, assessment: Assessment): object {
  const lines = new Lines(assessment.document.text);
  return {
    path,
    verdict: assessment.verdict,
    register: registerJson(assessment),
    criteria: criteriaJson(assessment),
    checkedOn: assessment.sources.today,
    transmitters: assessment.transmitters.map(({ proposal: { name, position }, verdict }) => ({
      name,
      verdict,
      locality: position ? localityOf(position) : null,
    })),
    findings: assessment.findings.map((finding) => findingJson(finding, assessment, lines)),
  };
}

function findingJson(finding: Finding, { transmitters }: Assessment, lines: Lines): object {
  const end = lines.at(finding.span.end);
  return {
    rule: finding.rule,
    severity: finding.severity,
    transmitter: transmitters[finding.transmitterIndex ?? -1]?.proposal.name ?? null,
    ...lines.at(finding.span.start),
    endLine: end.line,
    endColumn: end.column,
    clause: finding.clause,
    message: finding.message,
    accepted: finding.acceptedBecause.length > 0,
    stations: finding.parties.map(stationJson),
  };
}

export function channelJson(judgement: ChannelJudgement): object {
  const { channel, frequencyHz, status, nearestUser } = judgement;
  const rules = rulesOf(judgement);
  return {
    channel,
    frequencyHz,
    status,
    rules,
    reason: reasonFor(judgement, BY_ID),
    nearestUser: nearestUser ? stationJson(nearestUser) : null,
  };
}

export function registerJson({ environment: { register } }: Assessment): object | null {
  if (!register) return null;
  const { name, fictional, extractDate, hash } = register.about;
  return { name, fictional, extractDate: extractDate ?? null, hash, ...(fictional ? {} : { credit: ACMA_CREDIT }) };
}

/** Null for the built-in figures. */
export function criteriaJson({ sources: { criteria } }: Assessment): object | null {
  if (criteria.status === 'broken') return { problem: criteria.problem };
  const { file } = criteria.criteria;
  return file ? { name: file.name, basis: file.basis ?? null } : null;
}

export function stationJson({ station, distanceKm }: Party): object {
  return {
    licence: station.kind === 'registered' ? station.licence : null,
    frequencyHz: station.frequencyHz,
    distanceKm: distanceKm === undefined ? null : roundedKm(distanceKm),
    licensee: holderName(station),
    site: placeName(station),
    ...(station.kind === 'proposed' && station.pendingIn ? { pendingIn: station.pendingIn.source } : {}),
  };
}
