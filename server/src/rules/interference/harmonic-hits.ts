import type { HarmonicCriteria } from '../../radio/criteria';
import { CHANNEL_WIDTH_HZ } from '../../radio/figures';
import type { Receivers } from '../environment/receivers';
import type { HarmonicWorking } from '../working';

export function harmonicHits(
  receivers: Receivers,
  fundamentalHz: number,
  figures: HarmonicCriteria,
): HarmonicWorking[] {
  const hits: HarmonicWorking[] = [];
  for (let order = 2; order <= figures.highestOrder; order++) {
    const productHz = order * fundamentalHz;
    receivers.around(productHz, order * figures.spreadHz, ({ station: receiver, distanceKm }) => {
      const offsetHz = Math.abs(productHz - receiver.frequencyHz);
      const windowHz = order * figures.spreadHz + (receiver.bandwidthHz ?? CHANNEL_WIDTH_HZ) / 2;
      if (offsetHz <= windowHz)
        hits.push({ kind: 'harmonic', order, fundamentalHz, productHz, receiver, distanceKm, offsetHz, windowHz });
    });
  }
  return hits;
}
