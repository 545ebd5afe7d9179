// The status of every channel at a place, for a transmitter that is in no file.
import { readApplication } from '../application/document';
import { frequencyValue } from '../application/values/frequency';
import { parseTypedPosition } from '../application/values/position';
import { parsePower } from '../application/values/power';
import { assess } from '../assessment/assess';
import type { Assessment, Sources, TransmitterAssessment } from '../assessment/assessment';
import type { Value } from '../dialect/change';
import { describeProblem, mapParsed, type Parsed } from '../dialect/parsed';
import { mapOf, newFileText } from '../drafting/new-file';
import { CHANNEL_WIDTH_HZ, CHANNEL_ZERO_HZ, INTERIOR_EIRP_LIMIT, MAIN_EIRP_LIMIT } from '../radio/figures';
import { formatPosition, formatWatts } from '../radio/format';

export interface PlaceQuery {
  /** A position, in any form that `site` takes. */
  readonly at: string;
  /** By default a main transmitter. */
  readonly type?: 'main' | 'interior';
  /** By default the most that the type is usually allowed, so that a free channel is free at any lower power. */
  readonly eirp?: string;
  /** A client number whose stations count as one's own. By default the applicant is new. */
  readonly client?: string;
}

export interface Place {
  readonly assessment: Assessment;
  readonly transmitter: TransmitterAssessment;
  /** Such as "Channels at -33.2833, 149.1". */
  readonly heading: string;
  /** One sentence. */
  readonly assumptions: string;
}

/** The ranking is the same whichever channel the transmitter starts on. */
const ANY_CHANNEL = frequencyValue(CHANNEL_ZERO_HZ + CHANNEL_WIDTH_HZ);

/** `rankChannels` gives its channels. A refusal is a whole sentence. */
export function lookUpPlace(query: PlaceQuery, sources: Sources): Place | { refusal: string } {
  const { type = 'main', client } = query;
  const { eirp = formatWatts(type === 'main' ? MAIN_EIRP_LIMIT : INTERIOR_EIRP_LIMIT) } = query;
  const [site, power] = [parsePlace(query.at), parsePower(eirp)];
  if (!('value' in site)) return { refusal: describeProblem(site) };
  if (!('value' in power)) return { refusal: describeProblem(power) };
  const text = newFileText({
    comments: [],
    head: { applicant: mapOf({ name: 'A look-up', client }) },
    transmitters: [{ value: { map: { name: 'This place', type, frequency: ANY_CHANNEL, eirp, site: site.value } } }],
  });
  const document = readApplication(text);
  const [fault] = document.faults;
  const assessment = assess(document, sources);
  const [transmitter] = assessment.transmitters;
  if (fault || !transmitter?.proposal.position) return { refusal: `${fault?.message ?? 'The place cannot be read'}.` };
  const holder = assessment.environment.register?.licensee(client ?? '');
  if (client !== undefined && assessment.environment.register && !holder)
    return { refusal: `The register has no client numbered ${client}.` };
  const whose = client === undefined ? 'a new applicant' : `client ${client}${holder ? ` (${holder.name})` : ''}`;
  const kind = type === 'main' ? 'a main' : 'an interior';
  return {
    assessment,
    transmitter,
    heading: `Channels at ${formatPosition(transmitter.proposal.position)}`,
    assumptions: `For ${kind} transmitter of ${formatWatts(power.value)} EIRP, held by ${whose}.`,
  };
}

/** The value of a `site` key. */
export function parsePlace(text: string): Parsed<Value> {
  return mapParsed(parseTypedPosition(text), ({ keys }) => ({ map: keys }));
}
