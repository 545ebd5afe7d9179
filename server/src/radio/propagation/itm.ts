// The Irregular Terrain Model (Longley-Rice) 1.2.2, point to point.
import type { Propagation } from './figures';
import { freeSpaceDb } from './free-space';
import { diffractionLine } from './itm-diffraction';
import { linkOf } from './itm-geometry';
import { lineOfSightDb } from './itm-line-of-sight';
import { mediumOf, type Medium } from './itm-link';
import { beyondHorizonDb } from './itm-scatter';
import { Variability } from './itm-variability';
import type { Antennas, Profile } from './profile';

export class IrregularTerrainModel {
  private readonly medium: Medium;
  private readonly variability: Variability;

  constructor(
    private readonly frequencyHz: number,
    private readonly propagation: Propagation,
    timePercent: number,
  ) {
    this.medium = mediumOf(frequencyHz, propagation);
    this.variability = new Variability(this.medium, propagation, timePercent);
  }

  /** The loss between isotropic antennas, from the profile's first sample to sample n, not exceeded for that time. */
  lossDb(profile: Profile, n: number, antennas: Antennas): number {
    const link = linkOf(profile, n, antennas, this.propagation.refractivity);
    const diffraction = diffractionLine(link, this.medium);
    const range = link.d < link.dLs ? lineOfSightDb : beyondHorizonDb;
    const referenceDb = Math.max(0, range(link, this.medium, diffraction)); // (4.1)
    return freeSpaceDb(this.frequencyHz, link.d) + this.variability.attenuationDb(referenceDb, link);
  }
}
