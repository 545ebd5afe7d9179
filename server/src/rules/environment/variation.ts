// How an entry differs from its row of the register.
import type { Transmitter } from '../../application/model';
import { parseEmission } from '../../application/values/text';
import { CO_SITED_KM, HEIGHT_AGREEMENT_M, INTERIOR_EIRP_LIMIT, SAME_PLACE_KM } from '../../radio/figures';
import { decimal, formatDistance, formatEirp, formatFrequency, formatKhz, formatPosition } from '../../radio/format';
import { distanceKm } from '../../radio/geodesy';
import { exceeds, tidy, type Power } from '../../radio/power';
import type { Station } from '../../register/station';
import { eirpOfEntry } from './eirp';
import type { FieldChange, Proposal } from './proposal';

type Sought = Pick<Proposal, 'entry' | 'position' | 'frequencyHz'>;
type Difference = Omit<FieldChange, 'field' | 'label'> | undefined;

const FIELDS: readonly [FieldChange['field'], string, (row: Station, sought: Sought) => Difference][] = [
  ['type', 'type', typeChange],
  ['frequency', 'frequency', frequencyChange],
  ['site', 'site', siteChange],
  ['eirp', 'EIRP', eirpChange],
  ['power', 'power', (row, { entry }) => powerChange(row.power, entry.power)],
  ['bandwidth', 'bandwidth', bandwidthChange],
  ['emission', 'emission', emissionChange],
  ['height', 'antenna height', heightChange],
  ['antenna', 'antenna', antennaChange],
];

const EIRP_BASES = {
  registered: '',
  derived: ' (derived from its power)',
  assumed: ' (assumed: the register gives no power)',
};

export const NEW_ASSIGNMENT: Pick<Proposal, 'assignment' | 'unchanged'> = {
  assignment: { status: 'new', row: undefined, changes: [] },
  unchanged: false,
};

export function assignmentOf(row: Station | undefined, sought: Sought): typeof NEW_ASSIGNMENT {
  if (!row) return NEW_ASSIGNMENT;
  if (row.provisional) return { assignment: { status: 'new', row, changes: [] }, unchanged: false };
  const { entry, position, frequencyHz } = sought;
  const changes = changesFrom(row, sought);
  const isWhole = position && frequencyHz !== undefined && (eirpOfEntry(entry) || entry.type === 'inductive-loop');
  const unchanged = Boolean(isWhole) && !changes.some((change) => change.exceeds);
  return {
    assignment: { status: unchanged && changes.length === 0 ? 'continuing' : 'varied', row, changes },
    unchanged,
  };
}

/** Only what both of them give is compared. */
export function changesFrom(row: Station, sought: Sought): FieldChange[] {
  return FIELDS.flatMap(([field, label, compare]) => {
    const difference = compare(row, sought);
    return difference ? { field, label, ...difference } : [];
  });
}

export function emissionOfRow({ emission }: Station): Transmitter['emission'] {
  const parsed = emission === undefined ? undefined : parseEmission(emission);
  return parsed && 'value' in parsed ? parsed.value : undefined;
}

/** For these the RALI limits the transmitter's output, and an EIRP worked out with a dipole's gain means nothing. */
export function isRatedByPower({ type, antenna }: Transmitter): boolean {
  return type === 'talkback' || (type === 'interior' && antenna.type === 'leaky-feeder');
}

function typeChange(row: Station, { entry }: Sought): Difference {
  const registered = row.supplementary ? 'supplementary' : 'main';
  if (row.service !== 'exterior' || !entry.type || entry.type === registered) return undefined;
  return { registered, sought: entry.type, exceeds: true };
}

function frequencyChange(row: Station, { frequencyHz }: Sought): Difference {
  if (frequencyHz === undefined || frequencyHz === row.frequencyHz) return undefined;
  return { registered: formatFrequency(row.frequencyHz), sought: formatFrequency(frequencyHz), exceeds: true };
}

function siteChange({ site, area }: Station, { position }: Sought): Difference {
  if (!position) return undefined;
  if (!site) return { registered: area ?? 'unknown', sought: formatPosition(position), exceeds: true };
  const movedKm = distanceKm(site.position, position);
  if (movedKm <= SAME_PLACE_KM) return undefined;
  return {
    registered: `${site.name} (${formatPosition(site.position)})`,
    sought: `${formatPosition(position)} (${formatDistance(movedKm, CO_SITED_KM)} away)`,
    exceeds: movedKm > CO_SITED_KM,
  };
}

function eirpChange(row: Station, { entry }: Sought): Difference {
  const eirp = eirpOfEntry(entry);
  if (!eirp || (isRatedByPower(entry) && row.power && eirp.basis === 'derived' && eirp.gainAssumed)) return undefined;
  const change = powerChange(row.eirp, eirp.power);
  // To be under a figure that the register does not give is no change.
  if (!change || (!change.exceeds && row.eirpBasis !== 'registered')) return undefined;
  return { ...change, registered: `${change.registered}${EIRP_BASES[row.eirpBasis]}` };
}

function powerChange(registered: Power | undefined, sought: Power | undefined): Difference {
  if (!registered || !sought || !(exceeds(sought, registered) || exceeds(registered, sought))) return undefined;
  return {
    registered: formatEirp(registered, sought),
    sought: formatEirp(sought, registered),
    exceeds: exceeds(sought, registered),
  };
}

function bandwidthChange({ bandwidthHz: registeredHz }: Station, { entry: { bandwidthHz } }: Sought): Difference {
  if (!registeredHz || bandwidthHz === undefined || bandwidthHz === registeredHz) return undefined;
  return { registered: formatKhz(registeredHz), sought: formatKhz(bandwidthHz), exceeds: bandwidthHz > registeredHz };
}

/** A row with no emission still has a bandwidth, which the emission must fit. */
function emissionChange(row: Station, { entry: { emission } }: Sought): Difference {
  if (!emission) return undefined;
  const sought = emission.designator;
  const registered = emissionOfRow(row);
  if (!registered) {
    if (!row.bandwidthHz || emission.bandwidthHz <= row.bandwidthHz) return undefined;
    return { registered: `within ${formatKhz(row.bandwidthHz)}`, sought, exceeds: true };
  }
  // The last two of the nine characters are optional.
  if (registered.designator.slice(0, 7) === sought.slice(0, 7)) return undefined;
  return { registered: registered.designator, sought, exceeds: emission.bandwidthHz > registered.bandwidthHz };
}

/** The power into a leaky feeder is no licence to radiate that much from an antenna. */
function antennaChange({ service, antenna, eirpBasis }: Station, { entry }: Sought): Difference {
  const { type } = entry.antenna;
  if (service !== 'interior' || !antenna?.leakyFeeder || isRatedByPower(entry)) return undefined;
  const eirp = eirpOfEntry(entry);
  if (!eirp || !exceeds(eirp.power, INTERIOR_EIRP_LIMIT) || (!type && eirpBasis === 'registered')) return undefined;
  return { registered: 'a leaky feeder', sought: type ?? 'one with no "type" given', exceeds: true };
}

/** A height of 0 in the register is unknown. */
function heightChange({ heightM: registeredM }: Station, { entry: { antenna } }: Sought): Difference {
  if (!registeredM || antenna.heightM === undefined) return undefined;
  const riseM = tidy(antenna.heightM - registeredM);
  if (Math.abs(riseM) <= HEIGHT_AGREEMENT_M) return undefined;
  return { registered: `${decimal(registeredM, 3)} m`, sought: `${decimal(antenna.heightM, 3)} m`, exceeds: riseM > 0 };
}
