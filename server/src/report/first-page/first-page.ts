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
import type { Matter, Room } from './room';
import { soughtTable } from './sought';
import { undertakings } from './undertakings';

const MEANINGS: Record<Verdict, string> = {
  fail: 'It cannot go ahead as it stands.',
  incomplete: 'Some checks did not run, so this is not a pass.',
  review: 'No rule failed, but the engineer must judge each warning and departure.',
  pass: 'No rule failed.',
};

const LEAST_ROOM: Room = { items: 1, characters: 60 };
const ROOMS: readonly Room[] = [
  ...[12, 10, 8, 7, 6, 5, 4].map((items) => ({ items, characters: 600 })),
  { items: 4, characters: 260 },
  { items: 3, characters: 260 },
  { items: 3, characters: 170 },
  { items: 2, characters: 170 },
  { items: 1, characters: 170 },
];
/** Of the kicker, and the gap beneath the subject. */
const HEADING_HEIGHT = 20;

/** The overflow is what no other section gives in full, for the section on the application as a whole. */
export function firstPageOf(matter: Matter): { summary: Block[]; overflow: Block[] } {
  const callouts = [verdictOf(matter), ...gapsOf(matter.assessment)];
  const sources = sourceFacts(matter.assessment);
  const parts = [jobFacts(matter), soughtTable(matter), findingsTable(matter)];
  const [undertaken, affected, limits] = [undertakings(matter), affectedParts(matter), limitsOf(matter)];
  const blocksIn = (room: Room): Block[] => [
    ...callouts,
    ...parts.flatMap((part) => part(room)),
    { kind: 'facts', title: 'What follows from it', rows: [...affected.fact(room), ...undertaken(room)] },
    { kind: 'facts', title: 'What it rests on', rows: [...limits(room), ...sources] },
  ];
  const height = TEXT_HEIGHT - HEADING_HEIGHT - textHeight(matter.subject, TYPE_SIZES.subject);
  const room =
    ROOMS.find((each) => blocksIn(each).reduce((sum, block) => sum + heightOf(block), 0) <= height) ?? LEAST_ROOM;
  return { summary: blocksIn(room), overflow: [...jobInFull(matter, room), ...affected.table(room)] };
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
