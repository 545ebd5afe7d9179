// Seeded, crowded, fictional neighbourhoods in which every coordination rule fires now and then.
import fc from 'fast-check';
import { destination } from '../../server/src/radio/geodesy';
import { APPLICANTS, EXAMPLE_SITE } from '../../server/src/rules/example';

export const channelHz = fc.integer({ min: 1, max: 50 }).map((channel) => 147_987_500 + 25_000 * channel);

const position = fc
  .tuple(
    fc.integer({ min: 0, max: 359 }),
    fc.constantFrom(0.15, 0.15, 0.4, 2, 7, 12, 50, 170),
    fc.integer({ min: 1, max: 1000 }),
  )
  .map(([bearing, km, share]) => destination(EXAMPLE_SITE, bearing, (km * share) / 1000));
const onRaster = (fromHz, toHz) =>
  fc.integer({ min: fromHz / 12_500, max: toHz / 12_500 }).map((step) => step * 12_500);
const holder = fc.constantFrom({}, {}, {}, APPLICANTS);

const paging = fc.record({
  frequencyHz: channelHz,
  position,
  service: fc.constantFrom('exterior', 'exterior', 'interior'),
});
const other = fc.record({
  frequencyHz: fc.oneof(
    onRaster(146e6, 152e6),
    onRaster(146e6, 152e6),
    onRaster(125e6, 172e6),
    fc.tuple(channelHz, fc.integer({ min: 2, max: 10 })).map(([hz, order]) => hz * order),
  ),
  position,
  service: fc.constant('land-mobile'),
  receives: fc.boolean(),
  bandwidthHz: fc.constantFrom(6_250, 12_500, 25_000, 25_000, 50_000, 200_000, 5_000_000),
  eirpW: fc.constantFrom(5, 83, 500),
});

export const stationsOf = (minLength: number, maxLength: number) =>
  fc.array(
    fc.tuple(fc.oneof(paging, other, other, other), holder).map(([station, who]) => ({ ...station, ...who })),
    { minLength, maxLength, size: 'max' },
  );

export const transmitter = fc.record({ frequencyHz: channelHz, position, eirpW: fc.constantFrom(50, 83, 250, 500) });

/** For `example`. The first is a main; `types` gives the rest, and a supplementary serves the first. */
export function keysOf(transmitters, types: string[] = []) {
  return transmitters.map(({ frequencyHz, position, eirpW }, index) => {
    const type = (index > 0 && types[index]) || 'main';
    const keys = {
      name: `T${index}`,
      type,
      frequency: `${frequencyHz} Hz`,
      eirp: `${eirpW} W`,
      site: JSON.stringify(position),
    };
    return type === 'supplementary' ? { ...keys, frequency: undefined, main: 'T0' } : keys;
  });
}

export const types = fc.array(fc.constantFrom('main', 'main', 'supplementary', 'interior'), {
  minLength: 5,
  maxLength: 5,
});
