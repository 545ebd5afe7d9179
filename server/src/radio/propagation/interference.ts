// The loss of an unwanted signal. On long hilly paths the Irregular Terrain Model gives about 10 dB more loss than
// ITU-R P.1812, which would flatter a departure; the lower of it and P.526 agrees with P.1812 on average.
import type { Propagation } from './figures';
import { freeSpaceDb } from './free-space';
import { IrregularTerrainModel } from './itm';
import { diffractionDb } from './p526';
import type { Antennas, Profile } from './profile';

export class InterferenceModel {
  private readonly itm: IrregularTerrainModel;

  constructor(
    private readonly frequencyHz: number,
    private readonly propagation: Propagation,
  ) {
    this.itm = new IrregularTerrainModel(frequencyHz, propagation, propagation.interferenceTimePercent);
  }

  /** From the profile's first sample to sample n. */
  lossDb(profile: Profile, n: number, antennas: Antennas): number {
    return this.losses(profile, n, antennas).lossDb;
  }

  losses(profile: Profile, n: number, antennas: Antennas): Record<'itmDb' | 'diffractionDb' | 'lossDb', number> {
    const itmDb = this.itm.lossDb(profile, n, antennas);
    const extraDb = diffractionDb(profile, n, antennas, this.frequencyHz, this.propagation);
    const lossDb = Math.min(itmDb, freeSpaceDb(this.frequencyHz, n * profile.stepM) + extraDb);
    return { itmDb, diffractionDb: extraDb, lossDb };
  }
}
