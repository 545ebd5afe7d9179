// The first page: enough to decide on. Its lists shrink until it fits, and each then says where the rest is.
import type { Assessment, Verdict } from '../../assessment/assessment';
import { tally } from '../../assessment/verdict';
import { VERDICTS } from '../../drawing/badges';
import { capitalised, counted } from '../../text/phrases';
import { describeGaps } from '../gaps';
import type { Block, Callout } from '../model';
import { heightOf, TEXT_HEIGHT, textHeight, TYPE_SIZES } from '../page';
import { affectedParts } from './affected';
import { findingsTable } from './findings';
import { jobFacts, jobInFull } from './job';
import { limitsOf, sourceFacts } from './limits';
import { ROOMS, type Matter, type Room } from './room';
import { soughtTable } from './sought';
import { undertakings } from './undertakings';

const MEANINGS: Record<Verdict, string> = {
  fail: 'It cannot go ahead as it stands.',
  incomplete: 'Some checks did not run, so this is not a pass.',
  review: 'No rule failed, but the engineer must judge each warning and departure.',
  pass: 'No rule failed.',
};

/** Of the kicker, and the gap beneath the subject. */
const HEADING_HEIGHT = 20;

/** In the order in which they are given more room. */
const PARTS = ['findings', 'affected', 'undertaken', 'sought', 'limits', 'job'] as const;
type Rooms = Record<(typeof PARTS)[number], Room>;

/** The overflow is what no other section gives in full, for the section on the application as a whole. */
export function firstPageOf(matter: Matter): { summary: Block[]; overflow: Block[] } {
  const callouts = [verdictOf(matter), ...gapsOf(matter.assessment), ...unfinishedSearch(matter)];
  const sources = sourceFacts(matter.assessment);
  const affected = affectedParts(matter);
  const [job, sought, findings] = [jobFacts(matter), soughtTable(matter), findingsTable(matter)];
  const [undertaken, limits] = [undertakings(matter), limitsOf(matter)];
  const blocksIn = (rooms: Rooms): Block[] => [
    ...callouts,
    ...job(rooms.job),
    ...sought(rooms.sought),
    ...findings(rooms.findings),
    {
      kind: 'facts',
      title: 'What follows from it',
      rows: [...affected.fact(rooms.affected), ...undertaken(rooms.undertaken)],
    },
    { kind: 'facts', title: 'What it rests on', rows: [...limits(rooms.limits), ...sources] },
  ];
  const height = TEXT_HEIGHT - HEADING_HEIGHT - textHeight(matter.subject, TYPE_SIZES.subject);
  const rooms = largestRooms((tried) => blocksIn(tried).reduce((sum, block) => sum + heightOf(block), 0) <= height);
  return { summary: blocksIn(rooms), overflow: [...jobInFull(matter, rooms.job), ...affected.table(rooms.affected)] };
}

/** The parts take turns to grow, so that one long list starves no other. */
function largestRooms(fits: (rooms: Rooms) => boolean): Rooms {
  const all = (room: Room): Rooms => Object.fromEntries(PARTS.map((part) => [part, room])) as Rooms;
  const most = all(ROOMS.at(-1) ?? ROOMS[0]);
  if (fits(most)) return most;
  let rooms = all(ROOMS[0]);
  for (const room of ROOMS.slice(1)) {
    for (const part of PARTS) if (fits({ ...rooms, [part]: room })) rooms = { ...rooms, [part]: room };
  }
  return rooms;
}

function verdictOf({ assessment, openItems }: Matter): Callout {
  const { verdict, findings, transmitters } = assessment;
  const { text, tone } = VERDICTS[verdict];
  const open = openItems.filter(({ settledBy }) => !settledBy).length;
  const hasStandIn = transmitters.some(({ results }) => results.some(({ basis }) => basis?.includes('stand-in')));
  const limits = [
    ...(hasStandIn ? ['the checks of RALI LM 8 rest on a stand-in'] : []),
    ...(open > 0 ? [counted(open, 'open item remains', 'open items remain')] : []),
  ];
  const caveat = limits.length > 0 ? ` ${capitalised(limits.join(', and '))}.` : '';
  return {
    kind: 'callout',
    tone,
    title: `Verdict: ${text}`,
    text: `The application has ${tally(findings)}. ${MEANINGS[verdict]}${caveat}`,
  };
}

function gapsOf({ sources, transmitters, results }: Assessment): Callout[] {
  const text = describeGaps(sources, [...results, ...transmitters.flatMap((transmitter) => transmitter.results)]);
  return text ? [{ kind: 'callout', tone: 'unknown', text }] : [];
}

function unfinishedSearch({ unreadPending: { length } }: Matter): Callout[] {
  const unread = counted(length, 'file or folder', 'files or folders');
  const text = `The search for pending applications did not finish, so a clash may be missed. The provenance names ${unread} that could not be read.`;
  return length > 0 ? [{ kind: 'callout', tone: 'unknown', text }] : [];
}
