import { example, north } from '../../server/src/rules/example';

export const HOSTILE = '=1+1 <script>alert(1)</script> [a](command:x) {0} "Ōtaki", 100% $[name] ##[error]';

/** Two co-channel stations, 0.5 and 50 km due north, and one with an area and no site. */
export const CONFLICT = example(
  {},
  {
    stations: [
      { frequencyHz: 148_212_500, position: north(50), siteName: 'Far Hill' },
      { frequencyHz: 148_212_500, position: north(0.5), siteName: 'Near Hill' },
      { frequencyHz: 148_212_500, area: 'New South Wales' },
    ],
  },
);

export const HOSTILE_NAMES = example(
  { name: JSON.stringify(`${HOSTILE}\u001b[31m`) },
  { stations: [{ frequencyHz: 148_212_500, position: north(1), siteName: HOSTILE, licensee: `  @${HOSTILE}` }] },
);
