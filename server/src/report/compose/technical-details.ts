// What bears on a transmitter's results, beyond its row of the schedule.
import type { Neighbour } from '../../application/shared-site';
import { localityOf } from '../../geography/locality';
import { channelNumber, designation } from '../../radio/channel-plan';
import { NOISE_LIMIT_DBM, SPURIOUS_LIMIT_DBM } from '../../radio/figures';
import { decimalBeside, formatEirp, formatFrequency, formatPosition } from '../../radio/format';
import { densityAreaOf, describeDensity } from '../../rules/environment/density';
import { describeDerivation } from '../../rules/environment/eirp';
import type { Environment } from '../../rules/environment/environment';
import type { Proposal } from '../../rules/environment/proposal';
import { describeFilters } from '../../rules/interference/filtering';
import { capitalised } from '../../text/phrases';
import type { Fact, Facts } from '../model';
import { hasRealEirp } from '../schedule';
import { linesOf, UNKNOWN } from '../wording';

/** A row that would be empty is left out. */
export function technicalDetails(proposal: Proposal, environment: Environment): Facts {
  const { entry } = proposal;
  const rows: Fact[] = [
    ['Frequency', frequency(proposal, environment)],
    ['Power', power(proposal)],
    ['Site', site(proposal, environment)],
    ['Its main', entry.main ?? ''],
    ['Equipment', capitalised(equipment(proposal))],
    ['Filtering promised', capitalised(describeFilters(entry.filtering))],
    ['Neighbours declared', ...entry.neighbours.map(neighbour)],
    ['Unreadable values', entry.unreadable.join(', ')],
    ['Notes', ...linesOf(entry.notes)],
  ];
  return { kind: 'facts', rows: rows.filter(([, value]) => value) };
}

/** "250 W EIRP", or the power where that is what the RALI limits. */
export function describePower(proposal: Proposal): string | undefined {
  const { eirp, entry } = proposal;
  if (eirp && hasRealEirp(proposal)) return `${formatEirp(eirp.power)} EIRP`;
  return entry.power && `${formatEirp(entry.power)} output`;
}

function frequency({ frequencyHz, entry }: Proposal, { criteria }: Environment): string {
  if (frequencyHz === undefined) return UNKNOWN;
  const channel = channelNumber(frequencyHz);
  return joined(
    formatFrequency(frequencyHz),
    channel !== undefined && `channel ${channel} (${designation(frequencyHz, criteria?.addedNationwideHz ?? [])})`,
    entry.frequencyHz === undefined && 'taken from its main',
    entry.status && `${entry.status} status`,
  );
}

function power(proposal: Proposal): string {
  const { eirp, entry, type } = proposal;
  if (!eirp || !hasRealEirp(proposal)) return describePower(proposal) ?? (type === 'inductive-loop' ? '' : UNKNOWN);
  return joined(
    `${describePower(proposal)}, ${eirp.basis}`,
    describeDerivation(entry, eirp),
    entry.eirp && eirp.basis === 'derived' && `the stated ${formatEirp(entry.eirp)} is lower, and does not count`,
  );
}

function equipment({ entry: { baud, spuriousDbm, noiseDbm, antenna } }: Proposal): string {
  return joined(
    baud !== undefined && `${baud} baud`,
    spuriousDbm !== undefined && `spurious emissions of ${decimalBeside(spuriousDbm, SPURIOUS_LIMIT_DBM, 1)} dBm`,
    noiseDbm !== undefined && `noise of ${decimalBeside(noiseDbm, NOISE_LIMIT_DBM, 1)} dBm`,
    antenna.location && `an ${antenna.location} antenna`,
  );
}

function site(proposal: Proposal, { register }: Environment): string {
  const { position, entry } = proposal;
  if (!position) return UNKNOWN;
  const datum = entry.site.datum === 'AGD66' ? 'GDA94, converted from AGD66' : (entry.site.datum ?? 'GDA94');
  const density = describeDensity(densityAreaOf(proposal, register));
  return joined(capitalised(localityOf(position)), `${formatPosition(position)} (${datum})`, density);
}

function neighbour({ name, licence, transmitsHz, receivesHz, eirp }: Neighbour): string {
  return joined(
    name ?? 'Unnamed',
    licence && `licence ${licence}`,
    transmitsHz !== undefined && `transmits on ${formatFrequency(transmitsHz)}`,
    eirp && `${formatEirp(eirp)} EIRP`,
    receivesHz !== undefined && `receives on ${formatFrequency(receivesHz)}`,
  );
}

function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('; ');
}
