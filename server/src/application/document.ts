import { present, type Values } from '../dialect/field';
import { quoted } from '../dialect/parsed';
import { changeFixes } from '../dialect/reading/fixes';
import { isMentioned, pathOf, placeAt, unreadableKeys, type Place } from '../dialect/reading/place';
import { readSource } from '../dialect/reading/read';
import type { Reading, Source } from '../dialect/reading/reading';
import { spansOf, valueSpan, type Spans } from '../dialect/reading/spans';
import type { FormFault, TextFix } from '../dialect/source';
import { readCoverage } from './coverage-schema';
import { readAcceptances } from './accept-schema';
import type { Applicant, Application, Transmitter } from './model';
import { readJob } from './record-schema';
import { APPLICATION, TRANSMITTER } from './schema';
import { readNeighbours } from './shared-site-schema';
import { readSite } from './site';

export interface ApplicationDocument extends Source, Spans {
  readonly application: Application;
  /** In the order of the text. */
  readonly faults: readonly FormFault[];
}

/** Never throws: whatever is wrong with the text is in `faults`, and the rest of it is still read. */
export function readApplication(text: string): ApplicationDocument {
  const reading = readSource(text, APPLICATION);
  const { root, aliases } = reading;
  const values = (root.value ?? {}) as Values<typeof APPLICATION>;
  const list = root.children?.get('transmitters');
  const places = [...(list?.children?.values() ?? [])];
  const application: Application = {
    title: values.title,
    register: values.register,
    applicant: readApplicant(root, values.applicant),
    job: readJob(values),
    accept: readAcceptances(values.accept),
    coverage: readCoverage(root, values.coverage),
    service: isMentioned(root, 'service') ? values.service : 'regional',
    transmitters: places.map((place) => readTransmitter(place, reading)),
  };
  if (list && !list.unreadable && places.length === 0) {
    reading.report('missing-key', list, valueSpan(text, list), 'The application needs at least one transmitter');
  }
  reportDuplicateNames(places, reading);
  return { text, root, aliases, application, faults: reading.faults(), ...spansOf(text, root) };
}

function readApplicant(root: Place, values: Values<typeof APPLICATION>['applicant'] = {}): Applicant {
  const prefix = 'applicant.';
  const unreadable = unreadableKeys(root, APPLICATION).filter((key) => key.startsWith(prefix));
  return {
    name: values.name,
    clients: present(values.client),
    abn: values.abn,
    marineRescueLicence: values['marine-rescue-licence'],
    unreadable: unreadable.map((key) => key.slice(prefix.length)),
  };
}

function readTransmitter(place: Place, reading: Reading): Transmitter {
  const values = (place.value ?? {}) as Values<typeof TRANSMITTER>;
  const { antenna = {} } = values;
  return {
    name: values.name,
    type: values.type,
    frequencyHz: values.frequency,
    eirp: values.eirp,
    power: values.power,
    feederLossDb: values['feeder-loss'],
    baud: values.baud,
    bandwidthHz: values.bandwidth,
    emission: values.emission,
    constancy: values.constancy,
    spuriousDbm: values.spurious,
    noiseDbm: values.noise,
    main: values.main,
    status: values.status,
    licence: values.licence,
    site: readSite(place.children?.get('site'), values.site, reading),
    antenna: {
      heightM: antenna.height,
      gainDbi: antenna.gain,
      azimuth: antenna.azimuth,
      polarisation: antenna.polarisation,
      location: antenna.location,
      type: antenna.type,
    },
    filtering: present(values.filtering),
    neighbours: readNeighbours(values.neighbours),
    conditions: present(values.conditions),
    accept: readAcceptances(values.accept),
    notes: values.notes,
    unreadable: unreadableKeys(place, TRANSMITTER),
  };
}

function reportDuplicateNames(transmitters: readonly Place[], reading: Reading): void {
  const taken = new Set<string>();
  for (const place of transmitters.map((transmitter) => placeAt(transmitter, ['name']))) {
    if (typeof place?.value !== 'string') continue;
    const name = place.value;
    const fixes = (): TextFix[] => {
      let number = 2;
      while (taken.has(`${name} ${number}`.toLowerCase())) number++;
      const to = `${name} ${number}`;
      return changeFixes(reading, `Rename to ${quoted(to)}`, [{ set: pathOf(place), to }]);
    };
    if (taken.has(name.toLowerCase())) {
      const message = `Another transmitter is already named ${quoted(name)}`;
      reading.report('duplicate-name', place, valueSpan(reading.text, place), message, fixes);
    }
    taken.add(name.toLowerCase());
  }
}
