// What the user may say of a site list, and what they are shown so that they can.

export interface ListChoices {
  /** A workbook's sheet, by its name or its number. By default, the first that has sites. */
  readonly sheet?: string;
  readonly columns?: readonly ColumnChoice[];
  /** What coordinates such as -33.1722 are. */
  readonly angles?: Angles;
}

export interface ColumnChoice {
  /** Its heading, its letter or its number. "column 3" is always the third. */
  readonly column: string;
  /** A heading that is understood, such as "EIRP (dBm)"; or `ignore`. */
  readonly meaning: string;
}

export type Angles = 'decimal' | 'dd.mmss';

export const IGNORE = 'ignore';

/** How a list was understood, whether or not that gave any site. */
export interface Understanding {
  /** Those of a workbook that hold anything. */
  readonly sheets: readonly string[];
  readonly sheet?: string;
  /** Those that hold anything. */
  readonly columns: readonly UnderstoodColumn[];
  /** When the coordinates can be read both ways. */
  readonly angles?: AngleReadings;
}

export interface UnderstoodColumn {
  /** From 1. */
  readonly number: number;
  readonly heading: string;
  /** Undefined if it is not read. */
  readonly meaning?: string;
  readonly samples: readonly string[];
}

export interface AngleReadings {
  /** Undefined while the user has yet to say. */
  readonly taken?: Angles;
  /** One row's position, each way. */
  readonly asDecimal: string;
  readonly asPacked: string;
  /** How far apart those two are, which is the most in the list. */
  readonly apart: string;
}

export interface OfferedMeaning {
  readonly meaning: string;
  /** What to show in its place. */
  readonly label?: string;
  readonly about?: string;
}

/** The meanings to offer for a column. Any other heading that is understood will do as well. */
export const MEANINGS_OFFERED: readonly OfferedMeaning[] = [
  { meaning: IGNORE, label: 'Do not read it' },
  { meaning: 'Name' },
  { meaning: 'Latitude' },
  { meaning: 'Latitude (south)', about: 'written with no minus sign' },
  { meaning: 'Longitude' },
  { meaning: 'Position', about: 'a pair, a grid reference or a map link' },
  { meaning: 'Zone' },
  { meaning: 'Easting' },
  { meaning: 'Northing' },
  { meaning: 'Datum' },
  { meaning: 'ACMA site ID' },
  { meaning: 'EIRP (W)' },
  { meaning: 'EIRP (dBm)' },
  { meaning: 'EIRP (dBW)' },
  { meaning: 'ERP (W)' },
  { meaning: 'Power (W)', about: "the transmitter's output" },
  { meaning: 'Power (dBm)', about: "the transmitter's output" },
  { meaning: 'Frequency' },
  { meaning: 'Type', about: 'main, supplementary or interior' },
  { meaning: 'Main', about: "a supplementary's main transmitter" },
  { meaning: 'Antenna height (m)', about: 'above the ground' },
  { meaning: 'Antenna height (ft)', about: 'above the ground' },
  { meaning: 'Antenna gain (dBi)' },
  { meaning: 'Antenna gain (dBd)' },
  { meaning: 'Feeder loss' },
  { meaning: 'Licence' },
];
