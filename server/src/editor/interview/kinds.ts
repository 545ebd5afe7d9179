// The kinds of system that can be asked for, and the questions that each needs.
import type { Service, TransmitterType } from '../../application/model';
import { MAINLAND_CAPITALS, type City } from '../../radio/figures';

export interface Kind {
  readonly label: string;
  readonly description: string;
  readonly type: TransmitterType;
  readonly service?: Service;
  readonly location?: 'indoor' | 'outdoor';
  /** Whether it is offered only for a new application, or only for an open one. */
  readonly only?: 'new' | 'open';
}

export const KINDS: Readonly<Record<string, Kind>> = {
  regional: {
    label: 'Regional',
    description: 'A main transmitter that serves a town or district',
    type: 'main',
    only: 'new',
  },
  main: { label: 'Main', description: 'It serves a town or district of its own', type: 'main', only: 'open' },
  supplementary: {
    label: 'Supplementary',
    description: "It fills a gap in a main's service area, on the same channel",
    type: 'supplementary',
    only: 'open',
  },
  indoor: {
    label: 'Interior, antenna indoors',
    description: "Paging within the licensee's own premises",
    type: 'interior',
    location: 'indoor',
  },
  outdoor: {
    label: 'Interior, antenna outdoors',
    description: 'The same, from a roof or a mast',
    type: 'interior',
    location: 'outdoor',
  },
  talkback: {
    label: 'Talkback',
    description: 'Replies from the pagers of an interior system',
    type: 'talkback',
    only: 'open',
  },
  nationwide: {
    label: 'Nationwide',
    description: 'One channel, with a transmitter in each mainland capital',
    type: 'main',
    service: 'nationwide',
    only: 'new',
  },
  weather: {
    label: 'Weather',
    description: 'Marine weather, run with a marine rescue station',
    type: 'main',
    service: 'weather',
    only: 'new',
  },
  loop: { label: 'Inductive loop', description: 'A low-frequency loop around the premises', type: 'inductive-loop' },
};

/** A question of where one transmitter is. */
export interface Siting {
  readonly id: string;
  /** The capital that it must cover. */
  readonly city?: City;
}

export function sitingsOf({ service }: Kind): Siting[] {
  return service === 'nationwide'
    ? MAINLAND_CAPITALS.map((city) => ({ id: `site ${city.name}`, city }))
    : [{ id: 'site' }];
}

/** In order. The channel comes last, since it is ranked for all the rest; but talkback's power limit follows from it. */
export function questionsOf(kind: Kind, needsApplicant: boolean): string[] {
  const { type, service, location } = kind;
  const when = (wanted: boolean, id: string): string[] => (wanted ? [id] : []);
  const radio = [
    ...when(type !== 'inductive-loop', 'power'),
    ...when(type !== 'supplementary' && service !== 'weather', 'channel'),
  ];
  return [
    'kind',
    ...when(needsApplicant, 'applicant'),
    ...when(service === 'weather', 'marine-rescue-licence'),
    ...when(type === 'supplementary', 'main'),
    ...sitingsOf(kind).map(({ id }) => id),
    ...when(location === 'outdoor', 'height'),
    ...(type === 'talkback' ? radio.toReversed() : radio),
  ];
}
