// The application files that the benchmark checks.
import { CHANNELS_HZ, widened } from '../server/src/radio/channel-plan';
import { PAGING_BAND, SERVICE_AREA_KM } from '../server/src/radio/figures';
import { formatFrequency } from '../server/src/radio/format';
import { isWithinKm } from '../server/src/radio/geodesy';
import type { Register } from '../server/src/register/register';
import type { Site } from '../server/src/register/station';

/** The sites with the most stations within intermodulation range of the paging band, busiest first. */
export function busiestSites(register: Register, count: number): Site[] {
  const stations = new Map<Site, number>();
  for (const { site } of register.stationsIn(widened(PAGING_BAND, 20_000_000))) {
    if (site) stations.set(site, (stations.get(site) ?? 0) + 1);
  }
  return [...stations]
    .sort((a, b) => b[1] - a[1])
    .slice(0, count)
    .map(([site]) => site);
}

/** A 250 W main transmitter at each site. Their channels differ, which is harder than a simulcast: they can mix. */
export function applicationAt(sites: readonly Site[]): string {
  const transmitters = sites.map(
    ({ position }, index) => `  - name: Site ${index + 1}
    type: main
    frequency: ${formatFrequency(CHANNELS_HZ[(index * 7 + 8) % CHANNELS_HZ.length] ?? NaN)}
    eirp: 250 W
    baud: 1200
    site:
      latitude: ${position.latitude}
      longitude: ${position.longitude}
`,
  );
  return `applicant:\n  name: Example Benchmark Service\ntransmitters:\n${transmitters.join('')}`;
}

/** A main at the first site that has enough others in its service area, and supplementaries at the first of those. */
export function systemAround(sites: readonly Site[], count: number): string {
  const around = (centre: Site): Site[] =>
    sites.filter((site) => site !== centre && isWithinKm(centre.position, site.position, SERVICE_AREA_KM - 1));
  const main = sites.find((site) => around(site).length >= count);
  if (!main) throw new Error(`No site has ${count} others near enough for a supplementary.`);
  const served = around(main);
  const supplementaries = served.slice(0, count).map(
    ({ position }, index) => `  - name: Infill ${index + 1}
    type: supplementary
    main: Site 1
    eirp: 83 W
    site:
      latitude: ${position.latitude}
      longitude: ${position.longitude}
`,
  );
  return `${applicationAt([main])}${supplementaries.join('')}`;
}
