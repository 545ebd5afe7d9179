// Writes the fictional tiles of samples/coverage.paging.yaml: `npx tsx scripts/sample-terrain.ts`.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { hills, madeUpTile } from './made-up-terrain';

const PLAIN_M = 300;
/** Heights in steps of this pack into half the space. */
const STEP_M = 3;
const rough = hills(5, 2);

/** Hills about the sample's main, ranges to its south and west, and level ground far away, which packs into almost nothing. */
function ground(latitude: number, longitude: number): number {
  const [east, north] = [(longitude - 151.15) * 96.7, (latitude + 29.76) * 110.9];
  const bump = (km: number, widthKm: number): number => Math.exp(-((km / widthKm) ** 2));
  const southern = bump(north + 36 - 0.3 * east + 4 * Math.sin(east / 11), 9) * bump(east - 10, 50);
  const western = bump(east + 44 - (north * north) / 110 + 1.5 * Math.sin(north / 5), 4.5) * bump(north, 60);
  const range = Math.max(southern, 0.9 * western);
  const upland = Math.exp(-((Math.hypot(east, north + 5) / 56) ** 6));
  const summit = 120 * bump(Math.hypot(east, north), 2.5);
  const height = summit + (560 * upland + 520 * range) * rough(latitude, longitude - 0.23) + 450 * range;
  return PLAIN_M + STEP_M * Math.round(height / STEP_M);
}

for (const name of ['S30E149', 'S30E150', 'S30E151', 'S31E149', 'S31E150', 'S31E151'])
  writeFileSync(`samples/terrain/${name}.hgt.gz`, gzipSync(madeUpTile(name, ground), { level: 9 }));
