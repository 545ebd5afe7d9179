// A fictional application and register for the tests of the editor's features.
import { CHANNELS_HZ } from '../../server/src/radio/channel-plan';
import { startServer, stopServers, type LanguageServer, type ServerOptions } from '../support/lsp';
import { extractFolder } from '../support/register-files';

/** A degree of latitude here is 110.9 km. */
export const north = (degrees: number) => ({ latitude: -33 + degrees, longitude: 149 });

/** Channel 40 is used 11.1 km north and 55.4 km south. The applicant's own station is far away, on channel 20. */
export const STATIONS = [
  { frequencyHz: 148_987_500, position: north(0.1), siteName: 'Example Peak' },
  { frequencyHz: 148_987_500, position: north(-0.5), siteName: 'Example Ridge' },
  {
    frequencyHz: 148_487_500,
    position: north(3),
    siteName: 'Far Knob',
    client: '9000001',
    licensee: 'Example Health Service',
  },
];

/** Every channel is used nearby, and all but channel 9 twice. */
export const CROWDED = CHANNELS_HZ.flatMap((frequencyHz) =>
  (frequencyHz === 148_212_500 ? [0.5] : [0.3, 0.4]).map((away) => ({ frequencyHz, position: north(away) })),
);

export const HEAD = 'applicant:\n  name: Example Clinic\ntransmitters:\n';

export const HILL = `  - name: Hill
    type: main
    frequency: 148.9875 MHz
    eirp: 250 W
    site:
      latitude: -33.0
      longitude: 149.000
`;

/** 22.2 km south of Hill. */
export const ROOF = `  - name: Roof
    type: supplementary
    main: Hill
    power: 25 W
    site: { latitude: -33.2, longitude: 149.000 }
`;

export const CONFLICTING = HEAD + HILL;
export const PASSING = CONFLICTING.replace('148.9875', '148.2125');

export function serverWith(stations = STATIONS, options: ServerOptions = {}): Promise<LanguageServer> {
  const register = extractFolder(stations, { fictional: true });
  return startServer({ ...options, settings: { register, pendingApplications: false, ...options.settings } });
}

/** One server for a whole suite. Each text that is opened gets a file name of its own. */
export function sharedServer(stations = STATIONS, options: ServerOptions = {}) {
  let opened = 0;
  const shared = {
    server: undefined as LanguageServer,
    open: (text: string) => shared.server.open(`${++opened}.paging.yaml`, text),
  };
  before(async () => (shared.server = await serverWith(stations, options)));
  afterEach(() => Promise.all([...shared.server.documents.values()].map((document) => document.close())));
  after(stopServers);
  return shared;
}
