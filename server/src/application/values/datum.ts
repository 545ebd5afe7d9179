// The datums that a position may be on, and the numbers by which mapping programs know them.
import { problem, type Parsed } from '../../dialect/parsed';
import { wordParser, type OtherWords } from '../../dialect/words';
import type { ProposedSite } from '../model';

export type Datum = NonNullable<ProposedSite['datum']>;

export const DATUMS: Readonly<Record<Datum, string>> = {
  GDA94: "The register's datum. Its grid is MGA94.",
  GDA2020: 'Taken as equal to GDA94. Its grid is MGA2020.',
  WGS84: 'The GPS datum, taken as equal to GDA94.',
  AGD66: 'About 200 m from GDA94, and converted to it. Its grid is AMG66.',
};

export const OTHER_DATUM_WORDS: OtherWords<Datum> = {
  aliases: {
    GDA: 'GDA94',
    MGA: 'GDA94',
    MGA94: 'GDA94',
    GDA1994: 'GDA94',
    GDA20: 'GDA2020',
    MGA2020: 'GDA2020',
    WGS1984: 'WGS84',
    AMG66: 'AGD66',
    AMG: 'AGD66',
    AGD1966: 'AGD66',
  },
  falseFriends: { AGD84: ['AGD66'], AMG84: ['AGD66'] },
};

export const parseDatum = wordParser('a datum', Object.keys(DATUMS) as Datum[], OTHER_DATUM_WORDS);

/** With a zone, its coordinates are an easting and a northing. */
export interface CoordinateSystem {
  readonly datum: Datum;
  readonly zone?: number;
}

const EPSG_DEGREES: Readonly<Record<string, Datum>> = { 4283: 'GDA94', 7844: 'GDA2020', 4326: 'WGS84', 4202: 'AGD66' };
/** Each is followed by the two digits of its zone. */
const EPSG_GRIDS: Readonly<Record<string, Datum>> = { 283: 'GDA94', 78: 'GDA2020', 327: 'WGS84', 202: 'AGD66' };

export function parseEpsgCode(code: string): Parsed<CoordinateSystem> {
  const [inDegrees, onGrid, zone] = [EPSG_DEGREES[code], EPSG_GRIDS[code.slice(0, -2)], Number(code.slice(-2))];
  if (inDegrees) return { value: { datum: inDegrees } };
  if (onGrid && zone >= 46 && zone <= 58) return { value: { datum: onGrid, zone } };
  return problem(`EPSG:${code} is not a coordinate system that is read; export the positions on GDA94 (EPSG:4283)`);
}
