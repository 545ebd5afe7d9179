// What the map and the chart show, as plain data. The report and the coordination view draw the same.
import type { ChannelStatus } from '../planning/judgement';
import type { Position } from '../radio/geodesy';

/** How a result stands. `unknown` is for what was not checked, and `quiet` for what does not apply. */
export type Tone = 'bad' | 'warning' | 'unknown' | 'accepted' | 'good' | 'quiet';

export interface MapScene {
  /** The transmitter that the map is about, if it is about one. */
  readonly focus: TransmitterMarker | undefined;
  readonly transmitters: readonly TransmitterMarker[];
  /** One for each site, the gravest first. */
  readonly stations: readonly StationMarker[];
  readonly rings: readonly Ring[];
  /** How far around the focus a close-up reaches. */
  readonly closeUpKm: number;
}

export interface Marker {
  readonly position: Position;
  readonly name: string;
  readonly details: readonly string[];
}

export interface TransmitterMarker extends Marker {
  /** Its place in the file's list. */
  readonly index: number;
}

export interface StationMarker extends Marker {
  readonly tone: Tone;
}

export interface Ring {
  readonly centre: Position;
  readonly radiusKm: number;
  readonly label?: string;
}

export interface ChartScene {
  /** Channels 1 to 50, in order. */
  readonly channels: readonly ChannelColumn[];
  /** Whatever stands against any of them. What blocks the most comes first. */
  readonly causes: readonly CauseRow[];
}

export interface ChannelColumn {
  readonly channel: number;
  readonly frequencyHz: number;
  readonly status: ChannelStatus;
  /** The transmitter is on it now. */
  readonly current: boolean;
  /** Such as "148.2125 MHz". */
  readonly frequency: string;
  readonly designation: string;
  readonly reason: string;
}

export interface CauseRow {
  readonly title: string;
  /** One for each channel: how this cause bears on it, if it does. */
  readonly cells: readonly (Effect | null)[];
}

export type Effect = Extract<Tone, 'bad' | 'warning' | 'unknown'>;

export const TONE_OF_STATUS: Record<ChannelStatus, Tone> = {
  free: 'good',
  caution: 'warning',
  unknown: 'unknown',
  blocked: 'bad',
};

/** It goes with every map. */
export const MAP_CREDIT = 'Coast © OpenStreetMap contributors (ODbL).';
