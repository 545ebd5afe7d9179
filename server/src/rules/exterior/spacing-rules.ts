import { nationwideAdjacent } from './nationwide-adjacent';
import { nationwideChannel } from './nationwide-channel';
import { reuseDistance } from './reuse-distance';

/** The rules that keep exterior transmitters apart. The terrain can give evidence for a departure from them. */
export const SPACING_RULES: readonly string[] = [reuseDistance, nationwideChannel, nationwideAdjacent].map(
  ({ id }) => id,
);
