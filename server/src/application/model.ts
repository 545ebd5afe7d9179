// An application as the engineer wrote it. A value that is absent or unreadable is undefined.
// The model is plain data with no offsets, so an untouched transmitter stays equal from one edit to the next;
// `ApplicationDocument` maps each value's path to its source range.
import type { Density } from '../radio/figures';
import type { Position } from '../radio/geodesy';
import type { Seen } from '../radio/measure';
import type { Power } from '../radio/power';
import type { Polarisation } from './antenna-schema';
import type { CoverageSettings } from './coverage-schema';
import type { Job } from './record-schema';
import type { Azimuth } from './values/azimuth';
import type { Emission } from './values/text';
import type { Filter, Neighbour } from './shared-site';

export const SERVICES = ['regional', 'nationwide', 'weather'] as const;
export const TRANSMITTER_TYPES = ['main', 'supplementary', 'interior', 'talkback', 'inductive-loop'] as const;
export const CONDITIONS = ['secondary', 'no-interference-no-protection'] as const;
export type Service = (typeof SERVICES)[number];
export type TransmitterType = (typeof TRANSMITTER_TYPES)[number];
export type Condition = (typeof CONDITIONS)[number];

export interface Application {
  readonly title?: string;
  /** As typed; relative to the file. */
  readonly register?: string;
  readonly applicant: Applicant;
  readonly job: Job;
  /** Of findings about the application as a whole. */
  readonly accept: readonly Acceptance[];
  /** Present, with its defaults, when the file has the key. That turns on the rule and the pages that use terrain. */
  readonly coverage?: CoverageSettings;
  /** `regional` when the key is absent, and undefined when its value is unreadable. */
  readonly service?: Service;
  /** One for each item of the list, readable or not, so that index n is at the path `['transmitters', n]`. */
  readonly transmitters: readonly Transmitter[];
}

export interface Applicant {
  readonly name?: string;
  readonly clients: readonly string[];
  /** Digits alone. */
  readonly abn?: string;
  readonly marineRescueLicence?: string;
  /** As in `Transmitter`. */
  readonly unreadable: readonly string[];
}

export interface Transmitter {
  readonly name?: string;
  readonly type?: TransmitterType;
  readonly frequencyHz?: number;
  readonly eirp?: Power;
  readonly power?: Power;
  readonly feederLossDb?: number;
  readonly baud?: number;
  readonly bandwidthHz?: number;
  readonly emission?: Emission;
  /** As typed, such as `±2.5 ppm`. */
  readonly constancy?: string;
  readonly spuriousDbm?: number;
  readonly noiseDbm?: number;
  readonly main?: string;
  readonly status?: 'primary' | 'secondary';
  readonly licence?: string;
  readonly site: ProposedSite;
  readonly antenna: Antenna;
  readonly filtering: readonly Filter[];
  readonly neighbours: readonly Neighbour[];
  readonly conditions: readonly Condition[];
  readonly accept: readonly Acceptance[];
  readonly notes?: string;
  /**
   * The dotted keys, such as `eirp` or `antenna.gain`, that are written but could not be read, or that a misspelt
   * key appears to stand for. Each has its own finding already, so a rule must not take it as absent.
   * An unreadable map lists every key that it could have held.
   */
  readonly unreadable: readonly string[];
}

export interface ProposedSite {
  /** On GDA94, from the coordinates or the grid reference. */
  readonly position?: Position;
  /**
   * What the last digit typed is worth, in the finer of the two coordinates: 0.01 for two decimal places, and 1/60 for
   * whole minutes. Undefined unless the position is from coordinates alone.
   */
  readonly typedStepDegrees?: number;
  readonly id?: string;
  readonly name?: string;
  readonly density?: Density;
  /** The datum that the position was typed in, when the file names one. */
  readonly datum?: 'GDA94' | 'GDA2020' | 'WGS84' | 'AGD66';
}

export interface Antenna {
  readonly heightM?: number;
  readonly gainDbi?: number;
  readonly azimuth?: Azimuth;
  readonly polarisation?: Polarisation;
  readonly location?: 'indoor' | 'outdoor';
  /** `leaky-feeder`, however that was spelt, or free text. */
  readonly type?: string;
}

/** One for each item of `accept`. An absent or empty reason is left for the assessment to report. */
export interface Acceptance {
  readonly rule?: string;
  readonly reason?: string;
  readonly licences: readonly string[];
  readonly found?: readonly Seen[];
}
