// Each assignment's fields, as the register records them. The report and the CSV give the same.
import { OUTDOOR_ANTENNA_LIMIT_M } from '../radio/figures';
import { decimal, decimalBeside, formatEirp, formatMhzDigits } from '../radio/format';
import type { Power } from '../radio/power';
import { isExterior, type Proposal } from '../rules/environment/proposal';
import { isRatedByPower } from '../rules/environment/variation';

export const FIELD_LABELS = {
  frequency: 'Frequency',
  constancy: 'Constancy',
  bandwidth: 'Bandwidth',
  emission: 'Emission',
  power: 'Power',
  eirp: 'EIRP',
  siteId: 'Site id',
  siteName: 'Site name',
  latitude: 'Latitude',
  longitude: 'Longitude',
  antenna: 'Antenna',
  gain: 'Gain',
  height: 'Height',
  azimuth: 'Azimuth',
  polarisation: 'Polarisation',
  feederLoss: 'Feeder loss',
  coverage: 'Coverage',
} as const;

export type FieldId = keyof typeof FIELD_LABELS;
export const FIELD_IDS = Object.keys(FIELD_LABELS) as FieldId[];

/** A number's text is its digits, and only a number has a unit, which may be empty. */
interface Value {
  readonly text: string;
  readonly unit?: string;
}

export interface Field extends Value {
  /** `register` is for a value that the file lacks, and that the register has. */
  readonly source: 'file' | 'derived' | 'register';
}

/** A field is undefined when nothing gives it. */
export type Schedule = Readonly<Record<FieldId, Field | undefined>>;

const POLARISATIONS: Readonly<Record<string, string>> = { V: 'vertical', H: 'horizontal' };

/** Only a continuing assignment is filled in from its row, since a variation may have changed what it does not give. */
export function scheduleOf(proposal: Proposal): Schedule {
  const { entry, frequencyHz, position, registeredSite, assignment } = proposal;
  const { antenna, site } = entry;
  const row = assignment.status === 'continuing' && entry.unreadable.length === 0 ? assignment.row : undefined;
  const kilohertz = (hz: number): Value => ({ text: decimal(hz / 1e3, 3), unit: 'kHz' });
  const degrees = (key: 'latitude' | 'longitude'): Field | undefined =>
    field(measured(6, ''), site.position?.[key], position?.[key]);
  return {
    frequency: field((hz) => ({ text: formatMhzDigits(hz), unit: 'MHz' }), frequencyHz),
    constancy: field(words, entry.constancy || undefined),
    bandwidth: field(kilohertz, entry.bandwidthHz, row?.bandwidthHz),
    emission: field(words, entry.emission?.designator, row?.emission),
    power: field(powerValue, entry.power, row?.power),
    eirp: eirpField(proposal),
    siteId: field(words, site.id, row?.site?.id),
    siteName: field(words, site.name, (registeredSite ?? row?.site)?.name),
    latitude: degrees('latitude'),
    longitude: degrees('longitude'),
    antenna: field(words, antenna.type, row?.antenna?.type),
    gain: field(measured(2, 'dBi'), antenna.gainDbi, row?.antenna?.gainDbi),
    height: field(heightValue, antenna.heightM, row?.heightM),
    azimuth: field(azimuthValue, antenna.azimuth, row?.antenna?.azimuthDeg),
    polarisation: field(polarisationValue, antenna.polarisation, row?.antenna?.polarisation),
    feederLoss: field(measured(2, 'dB'), entry.feederLossDb, row?.antenna?.feederLossDb),
    coverage: field(words, isExterior(proposal) ? 'Local' : proposal.type === 'interior' ? 'Sub-Local' : undefined),
  };
}

/** "148.2125 MHz", "120°" or "vertical". */
export function fieldText({ text, unit }: Field): string {
  return unit && unit !== '°' ? `${text} ${unit}` : text + (unit ?? '');
}

/** False for a leaky feeder or talkback, whose EIRP would come only from a dipole that it does not have. */
export function hasRealEirp({ eirp, entry }: Proposal): boolean {
  return eirp !== undefined && !(isRatedByPower(entry) && eirp.basis === 'derived' && eirp.gainAssumed);
}

function eirpField(proposal: Proposal): Field | undefined {
  const { eirp } = proposal;
  if (!eirp || !hasRealEirp(proposal)) return undefined;
  return { ...powerValue(eirp.power), source: eirp.basis === 'stated' ? 'file' : 'derived' };
}

function field<Raw>(value: (raw: Raw) => Value, inFile: Raw | undefined, registered?: Raw): Field | undefined {
  if (inFile !== undefined) return { ...value(inFile), source: 'file' };
  return registered === undefined ? undefined : { ...value(registered), source: 'register' };
}

function words(text: string): Value {
  return { text };
}

function measured(places: number, unit: string): (value: number) => Value {
  return (value) => ({ text: decimal(value, places), unit });
}

function powerValue(power: Power): Value {
  const [text = '', unit] = formatEirp(power).split(' ');
  return { text, unit };
}

function heightValue(heightM: number): Value {
  return { text: decimalBeside(heightM, OUTDOOR_ANTENNA_LIMIT_M, 2), unit: 'm' };
}

function azimuthValue(azimuth: number | string): Value {
  return typeof azimuth === 'number' ? measured(1, '°')(azimuth) : words(azimuth);
}

function polarisationValue(given: string): Value {
  return words(POLARISATIONS[given] ?? given);
}
