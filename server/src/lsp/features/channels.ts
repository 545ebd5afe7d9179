// Each transmitter's lens, and the picker that it opens.
import { CodeLensRefreshRequest, ResponseError, type CancellationToken, type CodeLens } from 'vscode-languageserver';
import { firstLineOf } from '../../dialect/syntax/text-layout';
import { explainChannel, frequenciesFor, lensTitle, rankWithPauses, summariseChannels } from '../../editor/channels';
import { rangeOf } from '../../editor/ranges';
import { transmittersIn, transmitterSpans } from '../../editor/transmitters';
import { causeOf } from '../../files/system-error';
import { changesToMove } from '../../planning/move';
import { formatFrequency } from '../../radio/format';
import { describeAllocation } from '../../rules/channels/allocations';
import { plainText } from '../../text/plain-text';
import { ASK_CHANNEL_COMMAND, hasExtensionCommands, pickerCommand } from '../client-commands';
import { analysisOf, oneAtATime, pauseFor } from '../pacing';
import * as protocol from '../protocol/authoring';
import type { Session } from '../session';
import { applyChanges, listWaysOut, refusal, serveWaysOut, useWayOut } from './ways-out';

export function serveChannels(session: Session): void {
  const { connection, capabilities } = session;
  capabilities.codeLensProvider = { resolveProvider: true };
  connection.onCodeLens(({ textDocument: { uri } }) => {
    const parsed = session.parse(uri);
    if (!parsed) return [];
    return transmitterSpans(parsed.document).map((span, index) => ({
      range: rangeOf(parsed.textDocument, firstLineOf(parsed.document.text, span)),
      data: [uri, index],
    }));
  });
  const inTurn = oneAtATime();
  connection.onCodeLensResolve((lens, token) =>
    resolveLens(session, lens, token, inTurn).catch((error: unknown) => {
      if (error instanceof ResponseError) throw error;
      // An editor goes on showing a lens's last title, which may be a pass.
      return { ...lens, command: { title: `Not checked: ${plainText(causeOf(error))}`, command: '' } };
    }),
  );
  if (session.client.capabilities.workspace?.codeLens?.refreshSupport)
    session.on('outdated', () => void connection.sendRequest(CodeLensRefreshRequest.type).catch(() => undefined));

  connection.onRequest<protocol.ListChannelsResult, unknown>(
    protocol.LIST_CHANNELS,
    (params: protocol.ListChannelsParams, token: CancellationToken) => listChannels(session, params, token),
  );
  connection.onRequest(protocol.USE_CHANNEL, (params: protocol.UseChannelParams) => useChannel(session, params));
  serveWaysOut(session);
  if (hasExtensionCommands(session)) return;
  session.addCommand(ASK_CHANNEL_COMMAND, ([uri, transmitter], token) =>
    askChannel(session, { uri: String(uri), transmitter: Number(transmitter) }, token),
  );
}

async function resolveLens(
  session: Session,
  lens: CodeLens,
  token: CancellationToken,
  inTurn: ReturnType<typeof oneAtATime>,
): Promise<CodeLens> {
  const [uri, index] = lens.data as [string, number];
  const parsed = session.parse(uri);
  const assessment = parsed && (await analysisOf(session, parsed, token)).assessment;
  const transmitter = assessment?.transmitters[index];
  if (!parsed || !assessment || !transmitter) return { ...lens, command: { title: 'Not checked', command: '' } };
  const { proposal } = transmitter;
  const pause = pauseFor(session, parsed, token);
  const ranking = await inTurn(() => rankWithPauses(assessment, index, frequenciesFor(proposal), pause));
  const title = lensTitle(transmitter, ranking, assessment.environment);
  return { ...lens, command: ranking.length > 0 ? pickerCommand(session, title, uri, index) : { title, command: '' } };
}

async function listChannels(
  session: Session,
  { uri, transmitter: given, line }: protocol.ListChannelsParams,
  token: CancellationToken,
): Promise<protocol.ListChannelsResult> {
  const parsed = session.parse(uri);
  if (!parsed) throw refusal('Open the application in an editor first.');
  const { assessment, document, textDocument } = await analysisOf(session, parsed, token);
  const names = assessment.transmitters.map(({ proposal }) => plainText(proposal.name));
  if (names.length === 0) throw refusal('This file has no transmitter yet.');
  const start = textDocument.offsetAt({ line: line ?? 0, character: 0 });
  const onLine = line === undefined ? [] : transmittersIn(document, { start, end: start });
  const index = given ?? (names.length === 1 ? 0 : onLine.length === 1 ? onLine[0] : undefined);
  const proposal = assessment.transmitters[index ?? -1]?.proposal;
  if (index === undefined || !proposal) return { transmitters: names };

  const ranking = await rankWithPauses(assessment, index, frequenciesFor(proposal), pauseFor(session, parsed, token));
  const allocation = proposal.type && describeAllocation(proposal.type);
  if (ranking.length === 0) throw refusal(`There are no channels to pick from: ${allocation}.`);
  return {
    version: textDocument.version,
    transmitter: index,
    name: plainText(proposal.name),
    summary: summariseChannels(ranking, proposal, assessment.environment, 3) ?? `Of Appendix B, ${allocation}`,
    channels: ranking.map((judgement) => ({
      frequencyHz: judgement.frequencyHz,
      label: formatFrequency(judgement.frequencyHz),
      channel: judgement.channel,
      status: judgement.status,
      reason: explainChannel(judgement, proposal, assessment.environment),
      isCurrent: judgement.frequencyHz === proposal.frequencyHz,
    })),
  };
}

async function useChannel(session: Session, params: protocol.UseChannelParams): Promise<null> {
  const { uri, version, transmitter, frequencyHz } = params;
  const stale = 'The file changed after the channels were listed, so nothing was moved. Pick a channel again.';
  const analysis = await session.analyse(uri);
  if (analysis?.textDocument.version !== version) throw refusal(stale);
  const changes = changesToMove(analysis.assessment, transmitter, frequencyHz);
  return applyChanges(session, analysis, `Use ${formatFrequency(frequencyHz)}`, changes);
}

/** The picker of a client that has none of its own. Where every channel is blocked, the ways out come first. */
async function askChannel(
  session: Session,
  params: protocol.ListChannelsParams,
  token: CancellationToken,
): Promise<null> {
  const list = await listChannels(session, params, token);
  if ('transmitters' in list) throw refusal('That transmitter is no longer in the file.');
  const { uri } = params;
  const isBlocked = list.channels.every(({ status }) => status === 'blocked');
  const { ways = [], tried = [] } = isBlocked ? await listWaysOut(session, { ...list, uri }, token) : {};
  const actions = [
    ...ways.map(({ title, costs }) => ({ title: `${title}. ${costs.join(' ')}` })),
    ...list.channels.map(({ label, status, reason }) => ({ title: `${label}, ${status}: ${reason}` })),
  ];
  const question = [`${list.name}: ${list.summary}`, tried.join(' ')].filter(Boolean).join('. ');
  const answer = await session.connection.window.showInformationMessage(question, ...actions);
  const place = actions.findIndex(({ title }) => title === answer?.title);
  if (ways[place]) return useWayOut(session, { ...list, uri, way: place }, token);
  const chosen = list.channels[place - ways.length];
  return chosen ? useChannel(session, { ...list, uri, frequencyHz: chosen.frequencyHz }) : null;
}
