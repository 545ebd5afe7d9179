// The colours of a coverage map's pictures, for its key.

export interface Tint {
  readonly colour: string;
  readonly opacity: number;
  readonly meaning: string;
}

/** They differ in lightness as well as in hue. In the picture, `unchecked` is a diagonal hatch. */
export const SERVED_TINTS = {
  indoors: { colour: '#00796b', opacity: 0.52, meaning: 'Served indoors too' },
  outdoors: { colour: '#6fcf7f', opacity: 0.45, meaning: 'Served outdoors' },
  gap: { colour: '#f07f13', opacity: 0.4, meaning: 'Not served, in a service area' },
  unchecked: { colour: '#8a63c4', opacity: 0.6, meaning: 'Not checked: no terrain' },
} as const satisfies Record<string, Tint>;

/** For the best server. None is like a gap's or a hatch's, which that picture shows too. */
export const SERVER_COLOURS: readonly string[] = [
  '#0072b2',
  '#009e73',
  '#882255',
  '#56b4e9',
  '#b8b000',
  '#cc79a7',
  '#332288',
  '#7a8b99',
];
export const SERVER_OPACITY = 0.5;
