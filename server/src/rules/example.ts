// The fictional applications and stations of the rules' documented examples.
import { destination, type Position } from '../radio/geodesy';
import type { ExampleStation } from '../register/example-station';
import type { Example } from './rule';

/** Where an example's transmitter stands unless it says otherwise: inland, and far from any capital. */
export const EXAMPLE_SITE: Position = { latitude: -33.2833, longitude: 149.1 };
export const SYDNEY_SITE = '{ latitude: -33.8700, longitude: 151.2100 }';
export const APPLICANT_CLIENT = '9000001';
/** Makes an example station the applicant's. */
export const APPLICANTS = { client: APPLICANT_CLIENT, licensee: 'Example Health Service' } as const;

/** Keys and their values as YAML text. Undefined leaves a default key out. */
export type Keys = Readonly<Record<string, string | undefined>>;

export interface ExampleOptions {
  readonly stations?: readonly ExampleStation[] | 'none';
  readonly applicant?: Keys;
  readonly service?: string;
  readonly criteria?: string;
}

/** A 250 W main transmitter on channel 9, but for the keys given. A list gives several transmitters. */
export function example(transmitters: Keys | Keys[], options: ExampleOptions = {}): Example {
  const defaults = { type: 'main', frequency: '148.2125 MHz', eirp: '250 W', site: siteNorth(0) };
  const items = [transmitters]
    .flat()
    .flatMap((keys) =>
      linesOf({ name: 'Hilltop', ...defaults, ...keys }).map((line, index) => `  ${index === 0 ? '-' : ' '} ${line}`),
    );
  const lines = [
    'applicant:',
    ...linesOf({ name: APPLICANTS.licensee, ...options.applicant }).map((line) => `  ${line}`),
    ...linesOf({ service: options.service }),
    'transmitters:',
    ...items,
  ];
  return { text: `${lines.join('\n')}\n`, stations: options.stations, criteria: options.criteria };
}

export function north(km: number): Position {
  return destination(EXAMPLE_SITE, 0, km);
}

export function siteNorth(km: number, more = ''): string {
  const { latitude, longitude } = north(km);
  return `{ latitude: ${latitude.toFixed(4)}, longitude: ${longitude.toFixed(4)}${more && `, ${more}`} }`;
}

function linesOf(keys: Keys): string[] {
  return Object.entries(keys).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${value}`));
}
