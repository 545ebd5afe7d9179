// New Application and Add a Transmitter. The front keeps the answers, so going back is forgetting the last.
import type { ApplicationDocument } from '../../application/document';
import { assess } from '../../assessment/assess';
import type { Sources } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import type { RegisterState } from '../../register/register';
import type { Pause } from '../channels';
import { askApplicant, askMarineRescueLicence, mainsOf } from './applicant';
import { askChannel } from './channel';
import { matching } from './choices';
import { assessDraft, draftOf, finishedDraft, type Draft, type Interview } from './draft';
import { KINDS, questionsOf, sitingsOf, type Kind } from './kinds';
import { askHeight, askPower } from './power';
import type { Answers, Asked, Choice, Question } from './question';
import { askSite } from './site';

export interface Asking {
  readonly answers: Answers;
  /** What is in the box of the question that comes next. */
  readonly typed: string;
  readonly sources: Sources;
  /** The open application that gains a transmitter. Without it, a new one is made. */
  readonly document?: ApplicationDocument;
  readonly pause: Pause;
}

/** A refusal is a whole sentence. */
export type Step = { readonly question: Question } | { readonly draft: Draft } | { readonly refusal: string };

const UNEDITABLE = { refusal: 'A transmitter cannot be added until the YAML of "transmitters" is mended.' };

/** The first question that has no answer, or the result once all have one. */
export async function nextStep(asking: Asking): Promise<Step> {
  const { answers, sources, document } = asking;
  const typed = asking.typed.trim();
  if (sources.register.status !== 'ready' && !answers.register && !document)
    return { question: { id: 'register', ...askRegister(sources.register) } };
  const [, kind] = Object.entries(KINDS).find(([id]) => id === answers.kind?.text) ?? [];
  if (!kind) return { question: { id: 'kind', ...askKind(typed, asking) } };

  const interview: Interview = { kind, answers, sources, document };
  if (!draftOf(interview)) return UNEDITABLE;
  const ids = questionsOf(kind, !document?.has(['applicant']));
  const id = ids.find((each) => !answers[each]);
  if (id !== undefined) {
    const asked = await ask(id, typed, interview, asking.pause);
    return { question: { id, step: ids.indexOf(id) + 1, steps: ids.length, ...asked } };
  }
  const draft = finishedDraft(interview);
  return draft ? { draft } : UNEDITABLE;
}

function ask(id: string, typed: string, interview: Interview, pause: Pause): Asked | Promise<Asked> {
  const assessment = assessDraft(interview);
  const sitings = sitingsOf(interview.kind);
  switch (id) {
    case 'applicant':
      return askApplicant(typed, assessment.environment.register);
    case 'marine-rescue-licence':
      return askMarineRescueLicence(typed, assessment.environment);
    case 'main':
      return {
        title: 'Which main transmitter does it supplement?',
        placeholder: 'It takes the same channel',
        choices: matching(mainsOf(assessment), typed),
      };
    case 'height':
      return askHeight(typed);
    case 'power':
      return askPower(typed, assessment);
    case 'channel':
      return askChannel(typed, assessment, assessment.transmitters.slice(-sitings.length), pause);
    default:
      return askSite(typed, {
        assessment,
        city: sitings.find((siting) => siting.id === id)?.city,
        findingsFor: (answer) => siteFindings({ ...interview, answers: { ...interview.answers, [id]: answer } }, id),
      });
  }
}

function siteFindings(interview: Interview, id: string): Finding[] {
  const sitings = sitingsOf(interview.kind);
  const { transmitters, document } = assessDraft(interview);
  const added = transmitters.slice(-sitings.length);
  const { findings = [] } = added[sitings.findIndex((siting) => siting.id === id)] ?? {};
  return findings.filter(({ span }) => document.locate(span.start)?.path[2] === 'site');
}

function askRegister(state: RegisterState): Asked {
  return {
    title: state.status === 'unreadable' ? state.problem : "First, get the ACMA's register of licences",
    placeholder: 'Conflicts, sites and clients are all found in it',
    choices: [
      { label: 'Download the register', description: 'about 70 MB, from the ACMA', action: 'download' },
      { label: 'Import an extract…', description: 'a zip or folder that you already have', action: 'import' },
      {
        label: 'Go on without it',
        description: 'no conflict is checked, so the file cannot pass',
        answer: { text: 'none' },
      },
    ],
  };
}

function askKind(typed: string, { document, sources }: Asking): Asked {
  const hasMain = document !== undefined && mainsOf(assess(document, sources)).length > 0;
  const isOffered = ({ only, type }: Kind): boolean =>
    only !== (document ? 'new' : 'open') && (type !== 'supplementary' || hasMain);
  const choices = Object.entries(KINDS)
    .filter(([, kind]) => isOffered(kind))
    .map(([text, { label, description }]): Choice => ({ label, description, answer: { text } }));
  if (!document) choices.push({ label: 'Type it myself…', description: 'Start from a template', action: 'template' });
  return {
    title: document ? 'What kind of transmitter is it?' : 'What kind of system is it?',
    placeholder: 'Choose one',
    choices: matching(choices, typed),
  };
}
