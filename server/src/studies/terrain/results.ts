// What the terrain studies give, as plain data. Each figure is an estimate, and null where terrain is missing.
// Text is worded for a reader, and is not escaped.
import type { Position } from '../../radio/geodesy';

export type Fact = readonly [label: string, value: string];

/** What must be shown with an estimate. */
export interface Basis {
  /** One sentence: that it is an estimate, and its model. */
  readonly summary: string;
  /** The model and each of its assumptions. */
  readonly assumptions: readonly Fact[];
  /** For the terrain data and the model. */
  readonly credit: string;
  /** The terrain is made up, which the summary says too. */
  readonly fictional: boolean;
}

/** What a study lacked or took for granted. */
export interface Caveats {
  /** The land tiles that it needed and lacked, such as `S36E149`. */
  readonly missingTiles: readonly string[];
  /** Sentences: assumed heights, missing or refused tiles, transmitters left out. Always show them. */
  readonly notes: readonly string[];
}

export interface CoverageStudy extends Caveats {
  readonly basis: Basis;
  /** Appendix A's share of locations. */
  readonly targetPercent: number;
  /** The exterior transmitters that could be studied, in the file's order. */
  readonly transmitters: readonly TransmitterCoverage[];
  /** Of all the service areas as one, when there are several. */
  readonly network: NetworkCoverage | null;
}

export interface Shares {
  readonly outdoorPercent: number | null;
  readonly indoorPercent: number | null;
}

/** A main's shares count its supplementaries. A supplementary's are what it alone serves of its main's service area. */
export interface TransmitterCoverage extends Shares {
  /** Its place in the file's list. */
  readonly index: number;
  readonly name: string;
  readonly type: 'main' | 'supplementary';
  /** For a supplementary: its main's name. */
  readonly main: string | null;
  readonly heightM: number;
  readonly heightAssumed: boolean;
  readonly eirpW: number;
  readonly thresholdDbuVm: number;
  /** Served outdoors beyond the service area, as far as the study reaches. */
  readonly beyondKm2: number | null;
  /** For a supplementary: the part of that which its main does not serve. */
  readonly extendsKm2: number | null;
  /** For a main with supplementaries: its shares without them. */
  readonly alone: Shares | null;
  /** Such as "76% outdoors, under the 90% target; 44% indoors", or "Not checked: …". */
  readonly summary: string;
  /** Only on request, and only for a main. */
  readonly options: CoverageOptions | null;
}

/** How a main's shares change with its antenna's height and its power. */
export interface CoverageOptions {
  readonly heightsM: readonly number[];
  readonly eirpsW: readonly number[];
  /** A row for each height, and in it an entry for each power. */
  readonly shares: readonly (readonly Shares[])[];
}

export interface NetworkCoverage extends Shares {
  readonly areaKm2: number;
  /** Inside a service area, and served outdoors by no transmitter. */
  readonly gapKm2: number | null;
  /** The largest unbroken gaps, largest first. Empty if missing terrain could change them. */
  readonly gaps: readonly Gap[];
  /** Where each transmitter is the strongest of those that serve. Empty if missing terrain could change that. */
  readonly bestServers: readonly { readonly name: string; readonly areaKm2: number }[];
  readonly summary: string;
}

export interface Gap {
  /** A place in it, near its middle. */
  readonly position: Position;
  readonly areaKm2: number;
  /** Such as "22 km NE of Summit". */
  readonly where: string;
}

/**
 * Pictures that share one frame: an azimuthal equidistant plane about the centre, on a sphere of 6371 km, with north up.
 * It holds all that was studied, which reaches well beyond the service areas.
 */
export interface CoverageMap {
  readonly centre: Position;
  readonly widthKm: number;
  readonly heightKm: number;
  /** Each is a PNG, as a `data:` address. They are translucent, so they suit any paper. */
  readonly relief: string;
  readonly served: string;
  /** Only where there are several transmitters. */
  readonly bestServer: string | null;
  readonly transmitters: readonly MappedTransmitter[];
  /** The centres of the service areas. */
  readonly serviceAreas: readonly Position[];
  /** Some of it lacks terrain. */
  readonly hasUnchecked: boolean;
}

export interface MappedTransmitter {
  /** Its place in the file's list. A licensed main has none. */
  readonly index: number | null;
  readonly name: string;
  readonly position: Position;
  /** In the `bestServer` picture. */
  readonly colour: string;
}

export interface PathEnd {
  readonly name: string;
  readonly position: Position;
  /** Of the antenna, above the ground. */
  readonly heightM: number;
  readonly heightAssumed: boolean;
}

export interface PathStudy extends Caveats {
  readonly from: PathEnd;
  readonly to: PathEnd;
  readonly frequencyHz: number;
  readonly distanceKm: number;
  readonly bearingDeg: number;
  readonly freeSpaceDb: number;
  /** The Irregular Terrain Model's whole loss, as for interference. */
  readonly itmDb: number | null;
  /** ITU-R P.526's loss beyond free space. */
  readonly diffractionDb: number | null;
  /** For interference: the lower of the two models. */
  readonly lossDb: number | null;
  /** For service: the Irregular Terrain Model's whole loss, as for coverage. */
  readonly coverageLossDb: number | null;
  /** The wanted signal at the far end, from `coverageLossDb`. */
  readonly fieldDbuVm: number | null;
  /** Ground heights at even steps from end to end, thinned for drawing with its peaks kept. Empty without terrain. */
  readonly groundM: readonly number[];
  /** The earth's effective radius, for drawing its bulge. */
  readonly earthRadiusM: number;
  /** The distance, the clearance and the losses, in words. */
  readonly facts: readonly Fact[];
}

export interface Paths {
  readonly basis: Basis;
  /** One for a place, or one for each site of a licence, nearest first. */
  readonly paths: readonly PathStudy[];
}

/** What the terrain says of two stations that are nearer than the RALI allows. It never clears the error. */
export interface DepartureEvidence extends Caveats {
  /** The transmitter's place in the file's list. */
  readonly index: number;
  readonly rule: string;
  /** The other station's. Null for a transmitter in an application. */
  readonly licence: string | null;
  /** Such as "Summit and Example Fire Service (licence 9000123/1), 62 km apart". */
  readonly title: string;
  /** The engineer's, when the departure is accepted. */
  readonly reason: string | null;
  /** The harm to the other station, and then the harm from it. */
  readonly ways: readonly [Harm, Harm];
  /** A few sentences that compare the shares, or say why they were not checked. */
  readonly summary: string;
  /** From antenna to antenna. */
  readonly path: PathStudy;
  readonly basis: Basis;
}

/** Shares of the victim's served area in which the wanted signal lacks the protection ratio. */
export interface Harm {
  readonly victim: string;
  readonly interferer: string;
  readonly harmedPercent: number | null;
  /** With the same two stations at the reuse distance, over smooth earth. */
  readonly referencePercent: number;
}

/** Everything that a report prints. */
export interface TerrainStudies {
  readonly coverage: CoverageStudy;
  /** One for each main with its supplementaries. `indices` are their places in the file's list, in order. */
  readonly maps: readonly { readonly indices: readonly number[]; readonly map: CoverageMap }[];
  /** When there are several mains. */
  readonly networkMap: CoverageMap | null;
  /** One for each station of each accepted departure from the reuse distance. */
  readonly departures: readonly DepartureEvidence[];
}
