import { assess } from '../assessment/assess';
import { channelJson } from '../exports/findings-json';
import { sourcesJson } from '../exports/sources-json';
import { waysOutJson } from '../exports/ways-out-json';
import { BY_ID, describeBlockage } from '../planning/channel-wording';
import { lookUpPlace, type Place, type PlaceQuery } from '../planning/place';
import { rankChannels } from '../planning/rank-channels';
import { plainText } from '../text/plain-text';
import { Problem } from '../workspace/files';
import { chosenTransmitter } from './chosen-transmitter';
import type { InputOptions } from './conventions';
import { Inputs, readApplicationFile } from './inputs';
import { channelsText, waysOutText } from './output/channels-text';
import { colours, print, printJson, registerLines } from './output/terminal';
import { readPending, type PendingOptions } from './pending-files';

export interface ChannelsOptions extends InputOptions, PendingOptions, Partial<PlaceQuery> {
  readonly format: 'text' | 'json';
  readonly transmitter?: string;
  readonly waysOut?: boolean;
}

export async function listChannels(path: string | undefined, options: ChannelsOptions): Promise<void> {
  if (options.at !== undefined) return listAtPlace(options.at, path, options);
  if (path === undefined) throw new Problem('Give an application file, or a place with --at LAT,LON.');
  if ((options.type ?? options.eirp ?? options.client) !== undefined)
    throw new Problem('--type, --eirp and --client go with --at. A file gives its own.');
  const file = await readApplicationFile(path);
  const sources = await new Inputs(options).sourcesOf(file, await readPending(options, path));
  const assessment = assess(file.document, sources);
  const transmitter = chosenTransmitter(path, assessment, options.transmitter, 'to rank channels for');
  return printChannels({ assessment, transmitter, heading: `Channels for ${transmitter.proposal.name}` }, options);
}

/** In `--at -33.28, 149.1` the shell makes the longitude an argument of its own. */
async function listAtPlace(start: string, rest: string | undefined, options: ChannelsOptions): Promise<void> {
  if (rest !== undefined && !/^[E\d]\S*[\dE"'°]$/i.test(rest)) throw new Problem('Give a file or --at, but not both.');
  const at = rest === undefined ? start : `${start} ${rest}`;
  const sources = await new Inputs(options).sourcesOf(undefined, await readPending(options));
  const place = lookUpPlace({ ...options, at }, sources);
  if ('refusal' in place) throw new Problem(place.refusal);
  return printChannels(place, options);
}

/** The exit status is 1 when a channel's status is unknown, since the ranking is then incomplete. */
async function printChannels(
  { assessment, transmitter: { index, proposal }, heading, assumptions }: Omit<Place, 'assumptions'> & Partial<Place>,
  options: ChannelsOptions,
): Promise<void> {
  const ranking = rankChannels(assessment, index);
  const incomplete = ranking.some(({ status }) => status === 'unknown');
  // A doubt about the whole file, such as a register with gaps, bears on every channel.
  const causes = assessment.findings
    .filter(({ clause, severity, transmitterIndex }) =>
      incomplete
        ? clause === '' && (transmitterIndex ?? index) === index
        : severity === 'warning' && transmitterIndex === undefined,
    )
    .map(({ message }) => message);
  const waysOut = options.waysOut && (await import('../planning/ways-out/ways-out')).waysOutOf(assessment, index);
  process.exitCode = incomplete ? 1 : 0;
  if (options.format === 'json') {
    printJson({
      transmitter: proposal.name,
      assumptions,
      ...sourcesJson(assessment),
      blockage: describeBlockage(ranking, Infinity, BY_ID) ?? null,
      problems: causes,
      channels: ranking.map(channelJson),
      ...(waysOut && waysOutJson(waysOut)),
    });
    return;
  }
  const hint =
    ranking[0]?.status === 'blocked' && 'Add --ways-out to search for a power or a site that opens a channel.';
  const help = waysOut ? waysOutText(waysOut) : hint;
  const footer = [
    ...(assumptions ? [plainText(assumptions)] : []),
    ...causes.map((cause) => colours.yellow(plainText(cause))),
    ...registerLines(assessment.sources),
  ];
  print([channelsText(heading, ranking), '', ...(help ? [help, ''] : []), ...footer].join('\n'));
}
