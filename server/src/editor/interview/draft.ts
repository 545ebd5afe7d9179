// The application as the answers so far would make it. It holds what was answered, and invents nothing.
import { readApplication, type ApplicationDocument } from '../../application/document';
import { parseFrequency } from '../../application/values/frequency';
import { assess } from '../../assessment/assess';
import type { Assessment, Sources } from '../../assessment/assessment';
import type { Change, Value } from '../../dialect/change';
import { applyEdits, editsFor } from '../../dialect/edits';
import type { TextEdit } from '../../dialect/source';
import { mapOf, nameGiver, newFileText } from '../../drafting/new-file';
import { WEATHER_CHANNEL_HZ } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import { conditionNeeded } from '../../rules/channels/missing-condition';
import { sitingsOf, type Kind } from './kinds';
import type { Answers } from './question';
import { siteOf } from './site';

export interface Interview {
  readonly kind: Kind;
  readonly answers: Answers;
  readonly sources: Sources;
  /** The open application that gains a transmitter. Without it, a new one is made. */
  readonly document?: ApplicationDocument;
}

export interface Draft {
  readonly text: string;
  /** What makes that text of the open application. */
  readonly edits: readonly TextEdit[];
}

/** Undefined if the open application's list of transmitters is too broken to add to. */
export function finishedDraft(interview: Interview): Draft | undefined {
  const bare = draftOf(interview);
  if (!bare) return undefined;
  const proposal = assess(readApplication(bare.text), interview.sources).transmitters.at(-1)?.proposal;
  const condition = proposal?.frequencyHz === undefined ? undefined : conditionNeeded(proposal, proposal.frequencyHz);
  return condition ? draftOf(interview, condition) : bare;
}

/** The new transmitters are its last. */
export function assessDraft(interview: Interview): Assessment {
  return assess(readApplication(draftOf(interview)?.text ?? ''), interview.sources);
}

export function draftOf(interview: Interview, condition?: string): Draft | undefined {
  const { kind, answers, document } = interview;
  const transmitters = transmittersOf(interview, condition);
  const applicant = mapOf({
    name: answers.applicant?.text,
    client: answers.applicant?.number,
    'marine-rescue-licence': answers['marine-rescue-licence']?.text,
  });
  if (document) {
    const changes: Change[] = transmitters.map((item) => ({ append: ['transmitters'], item }));
    const edits = editsFor(document, applicant ? [{ set: ['applicant'], to: applicant }, ...changes] : changes);
    return edits && { text: applyEdits(document.text, edits), edits };
  }
  const head = { applicant, service: kind.service };
  return {
    text: newFileText({ comments: [], head, transmitters: transmitters.map((value) => ({ value })) }),
    edits: [],
  };
}

function transmittersOf({ kind, answers, document, sources }: Interview, condition: string | undefined): Value[] {
  const register = sources.register.status === 'ready' ? sources.register.register : undefined;
  const uniqueName = nameGiver();
  for (const { name = '' } of document?.application.transmitters ?? []) uniqueName(name);
  return sitingsOf(kind).flatMap(({ id, city }) => {
    const site = siteOf(answers[id], register);
    const isTalkback = kind.type === 'talkback';
    const transmitter = mapOf({
      name: uniqueName(city?.name ?? (isTalkback ? kind.label : (site?.name ?? kind.label))),
      type: kind.type,
      main: answers.main?.text,
      frequency: frequencyOf(kind, answers),
      // Talkback on 153.8 MHz is limited by its output, and not by what it radiates.
      [isTalkback ? 'power' : 'eirp']: answers.power?.text,
      site: site?.value,
      antenna: mapOf({ location: kind.location, height: answers.height?.text }),
      conditions: condition && { list: [condition] },
    });
    return transmitter ?? [];
  });
}

function frequencyOf({ service }: Kind, { channel }: Answers): string | undefined {
  if (service === 'weather') return formatFrequency(WEATHER_CHANNEL_HZ);
  const parsed = channel && parseFrequency(channel.text);
  return parsed && 'value' in parsed ? formatFrequency(parsed.value) : undefined;
}
