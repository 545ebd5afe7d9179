import { designation, channelNumber } from '../../radio/channel-plan';
import { decimal, formatFrequency, formatPosition, formatPower } from '../../radio/format';
import { densityAreaOf, describeDensity } from '../../rules/environment/density';
import { describeDerivation } from '../../rules/environment/eirp';
import type { Environment } from '../../rules/environment/environment';
import type { Proposal } from '../../rules/environment/proposal';
import { capitalised } from '../../text/phrases';
import type { Facts } from '../model';
import { typeName, UNKNOWN } from '../wording';
import { conditionsOf } from './assignments';

/** A row that would be empty is left out. */
export function technicalDetails(proposal: Proposal, environment: Environment): Facts {
  const rows: Record<string, string> = {
    Type: type(proposal),
    Frequency: frequency(proposal, environment),
    Power: power(proposal),
    Emission: emission(proposal),
    Antenna: antenna(proposal),
    Site: site(proposal),
    'Density area': capitalised(describeDensity(densityAreaOf(proposal, environment.register))),
    Licence: licence(proposal),
    Conditions: conditionsOf(proposal).join(', ') || 'None',
    'Unreadable values': proposal.entry.unreadable.join(', '),
  };
  return { kind: 'facts', title: 'Technical details', rows: Object.entries(rows).filter(([, value]) => value !== '') };
}

function type({ type, entry: { main, status } }: Proposal): string {
  return joined(typeName(type), main && `its main is ${main}`, status && `${status} status`);
}

function frequency({ frequencyHz, entry }: Proposal, { criteria }: Environment): string {
  if (frequencyHz === undefined) return UNKNOWN;
  const channel = channelNumber(frequencyHz);
  return joined(
    formatFrequency(frequencyHz),
    channel !== undefined && `channel ${channel} (${designation(frequencyHz, criteria?.addedNationwideHz ?? [])})`,
    entry.frequencyHz === undefined && 'taken from its main',
  );
}

function power({ eirp, entry, type }: Proposal): string {
  if (!eirp) return type === 'inductive-loop' ? '' : UNKNOWN;
  const derivation = describeDerivation(entry, eirp);
  return joined(
    `${formatPower(eirp.power)} EIRP, ${eirp.basis}`,
    derivation ?? (entry.power && `${formatPower(entry.power)} into the feeder`),
    entry.eirp && eirp.basis === 'derived' && `the stated ${formatPower(entry.eirp)} is lower, and does not count`,
  );
}

function emission({ bandwidthHz, entry, type }: Proposal): string {
  const { emission, baud, spuriousDbm, noiseDbm } = entry;
  const assumed = entry.bandwidthHz === undefined && !emission;
  return joined(
    !(assumed && type === 'inductive-loop') && `${formatFrequency(bandwidthHz)} wide${assumed ? ' (assumed)' : ''}`,
    emission?.designator,
    baud !== undefined && `${baud} baud`,
    spuriousDbm !== undefined && `spurious ${decimal(spuriousDbm, 1)} dBm`,
    noiseDbm !== undefined && `noise ${decimal(noiseDbm, 1)} dBm`,
  );
}

function antenna({ entry: { antenna, feederLossDb } }: Proposal): string {
  const { type, location, heightM, gainDbi } = antenna;
  return joined(
    type,
    location,
    heightM !== undefined && `${decimal(heightM, 2)} m high`,
    gainDbi !== undefined && `${decimal(gainDbi, 2)} dBi gain`,
    feederLossDb !== undefined && `${decimal(feederLossDb, 2)} dB feeder loss`,
  );
}

function site({ position, registeredSite, entry: { site } }: Proposal): string {
  const datum = site.datum === 'AGD66' ? 'GDA94, converted from AGD66' : (site.datum ?? 'GDA94');
  return joined(
    site.name,
    position ? `${formatPosition(position)} (${datum})` : 'position not known',
    site.id && `register site ${site.id}${registeredSite ? `, ${registeredSite.name}` : ''}`,
  );
}

function licence({ entry, unchanged }: Proposal): string {
  if (entry.licence === undefined) return entry.unreadable.includes('licence') ? UNKNOWN : 'A new assignment';
  return joined(entry.licence, unchanged ? 'an existing assignment, unchanged' : 'checked as a new assignment');
}

function joined(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('; ');
}
