import { assess } from '../assessment/assess';
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { describeBlockage } from '../assessment/channel-wording';
import { rankChannels } from '../assessment/rank-channels';
import { listed } from '../radio/format';
import { channelJson, registerJson } from '../report/findings-json';
import { plainText } from '../report/plain-text';
import { Problem } from '../workspace/files';
import type { InputOptions } from './conventions';
import { Inputs, readApplicationFile } from './inputs';
import { channelsText } from './output/channels-text';
import { colours, print, printJson, registerLines } from './output/terminal';

export interface ChannelsOptions extends InputOptions {
  readonly format: 'text' | 'json';
  readonly transmitter?: string;
}

const NAMES_SHOWN = 10;

export async function listChannels(path: string, options: ChannelsOptions): Promise<void> {
  const file = await readApplicationFile(path);
  const assessment = assess(file.document, await new Inputs(options).surroundingsOf(file));
  printChannels(assessment, chosen(path, assessment, options.transmitter), options.format);
}

/** The exit status is 1 when a channel's status is unknown, since the ranking is then incomplete. */
export function printChannels(
  assessment: Assessment,
  { index, proposal }: TransmitterAssessment,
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
      register: registerJson(assessment),
      blockage,
      problems: causes,
      channels: ranking.map(channelJson),
    });
    return;
  }
  const footer = [
    ...causes.map((cause) => colours.yellow(plainText(cause))),
    ...registerLines(assessment.surroundings.register),
  ];
  print([channelsText(`Channels for ${proposal.name}`, ranking), '', ...footer].join('\n'));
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
