import { assess } from '../assessment/assess';
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { channelJson, registerJson } from '../exports/findings-json';
import { describeBlockage } from '../planning/channel-wording';
import { lookUpPlace, type Place, type PlaceQuery } from '../planning/place';
import { rankChannels } from '../planning/rank-channels';
import { listed } from '../text/phrases';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import type { InputOptions } from './conventions';
import { Inputs, readApplicationFile } from './inputs';
import { channelsText } from './output/channels-text';
import { colours, print, printJson, registerLines } from './output/terminal';
import { readPending, type PendingOptions } from './pending-files';

export interface ChannelsOptions extends InputOptions, PendingOptions, Partial<PlaceQuery> {
  readonly format: 'text' | 'json';
  readonly transmitter?: string;
}

const NAMES_SHOWN = 10;

export async function listChannels(path: string | undefined, options: ChannelsOptions): Promise<void> {
  if (options.at !== undefined) return listAtPlace(options.at, path, options);
  if (path === undefined) throw new Problem('Give an application file, or a place with --at LAT,LON.');
  if ((options.type ?? options.eirp ?? options.client) !== undefined)
    throw new Problem('--type, --eirp and --client go with --at. A file gives its own.');
  const file = await readApplicationFile(path);
  const sources = await new Inputs(options).sourcesOf(file, await readPending(options, path));
  const assessment = assess(file.document, sources);
  const transmitter = chosen(path, assessment, options.transmitter);
  printChannels({ assessment, transmitter, heading: `Channels for ${transmitter.proposal.name}` }, options.format);
}

/** In `--at -33.28, 149.1` the shell makes the longitude an argument of its own. */
async function listAtPlace(start: string, rest: string | undefined, options: ChannelsOptions): Promise<void> {
  if (rest !== undefined && !/^[E\d]\S*[\dE"'°]$/i.test(rest)) throw new Problem('Give a file or --at, but not both.');
  const at = rest === undefined ? start : `${start} ${rest}`;
  const sources = await new Inputs(options).sourcesOf(undefined, await readPending(options));
  const place = lookUpPlace({ ...options, at }, sources);
  if ('refusal' in place) throw new Problem(place.refusal);
  printChannels(place, options.format);
}

/** The exit status is 1 when a channel's status is unknown, since the ranking is then incomplete. */
function printChannels(
  { assessment, transmitter: { index, proposal }, heading, assumptions }: Omit<Place, 'assumptions'> & Partial<Place>,
  format: ChannelsOptions['format'],
): void {
  const ranking = rankChannels(assessment, index);
  const incomplete = ranking.some(({ status }) => status === 'unknown');
  const causes = assessment.findings
    .filter(({ clause, transmitterIndex = index }) => incomplete && clause === '' && transmitterIndex === index)
    .map(({ message }) => message);
  process.exitCode = incomplete ? 1 : 0;
  if (format === 'json') {
    const blockage = describeBlockage(ranking) ?? null;
    printJson({
      transmitter: proposal.name,
      assumptions,
      register: registerJson(assessment),
      blockage,
      problems: causes,
      channels: ranking.map(channelJson),
    });
    return;
  }
  const footer = [
    ...(assumptions ? [plainText(assumptions)] : []),
    ...causes.map((cause) => colours.yellow(plainText(cause))),
    ...registerLines(assessment.sources),
  ];
  print([channelsText(heading, ranking), '', ...footer].join('\n'));
}

function chosen(path: string, { transmitters, findings }: Assessment, name: string | undefined): TransmitterAssessment {
  const [first] = transmitters;
  if (!first) throw new Problem(`${path} has no transmitter to rank channels for. ${findings[0]?.message ?? ''}`);
  if (name === undefined) return first;
  const found = transmitters.find(({ proposal }) => proposal.name.toLowerCase() === name.trim().toLowerCase());
  if (found) return found;
  const names = transmitters.slice(0, NAMES_SHOWN).map(({ proposal }) => `"${proposal.name}"`);
  throw new Problem(
    `${path} has no transmitter named "${name}". It has ${listed([...names, ...(transmitters.length > NAMES_SHOWN ? ['others'] : [])])}.`,
  );
}
