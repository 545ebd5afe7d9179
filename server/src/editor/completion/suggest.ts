import { SITE } from '../../application/site-schema';
import type { Assessment } from '../../assessment/assessment';
import type { ValueField } from '../../dialect/field';
import type { Pause } from '../channels';
import { transmitterIndexOf } from '../transmitters';
import { channelSuggestions, fileRuleSuggestions, ruleSuggestions } from './assessed';
import type { Cursor } from './cursor';
import { keySuggestions } from './keys';
import { clientSuggestions, exteriorLicenceSuggestions, licenceSuggestions, siteSuggestions } from './register';
import type { Suggestions } from './suggestion';
import type { Token } from './token';
import { exampleSuggestions, mainSuggestions, unitSuggestions, wordSuggestions } from './values';

export interface Asking {
  /** Called only where it is needed, so keys and words never wait for a register. */
  readonly assess: () => Promise<Assessment>;
  readonly pause: Pause;
  readonly takesSnippets: boolean;
  /** The list opens by itself after a space or a bracket, when Enter may be meant as a new line. */
  readonly unprompted: boolean;
}

export async function suggestionsAt(cursor: Cursor, asking: Asking): Promise<Suggestions> {
  const { field } = cursor.place;
  if (cursor.wants === 'key' && field.kind === 'map') {
    const type = cursor.scratch.application.transmitters[transmitterIndexOf(cursor.path) ?? -1]?.type;
    return { items: isIndenting(cursor, asking) ? [] : keySuggestions(cursor, field, asking.takesSnippets, type) };
  }
  if (field === SITE || field === SITE.keys.id || field === SITE.keys.name) {
    const { register } = (await asking.assess()).environment;
    return { items: register ? siteSuggestions(cursor, register) : [], matched: true };
  }
  return field.kind === 'map' || field.kind === 'list' ? { items: [] } : valueSuggestions(field, cursor, asking);
}

export function isIndenting({ role, inFlow }: Token, { unprompted }: Pick<Asking, 'unprompted'>): boolean {
  return unprompted && role === 'key' && !inFlow;
}

async function valueSuggestions(field: ValueField, cursor: Cursor, asking: Asking): Promise<Suggestions> {
  const index = transmitterIndexOf(cursor.path) ?? -1;
  switch (field.kind) {
    case 'frequency': {
      const assessment = await asking.assess();
      const transmitter = assessment.transmitters[index];
      const items = transmitter ? await channelSuggestions(cursor, assessment, transmitter, asking.pause) : [];
      const isLoop = transmitter?.proposal.type === 'inductive-loop';
      const units = isLoop ? unitSuggestions(field, cursor).items.filter(({ text }) => text.endsWith('kHz')) : [];
      return { items: [...items, ...units], matched: true };
    }
    case 'rule': {
      const assessment = await asking.assess();
      const transmitter = assessment.transmitters[index];
      return { items: transmitter ? ruleSuggestions(transmitter) : fileRuleSuggestions(assessment) };
    }
    case 'reference':
      return {
        items: [...mainSuggestions(cursor), ...exteriorLicenceSuggestions((await asking.assess()).environment)],
      };
    case 'licence': {
      const items = licenceSuggestions(cursor, await asking.assess());
      return { items: items.filter(({ label }) => label.startsWith(cursor.typed)), matched: true };
    }
    case 'client': {
      const { register } = (await asking.assess()).environment;
      return { items: register ? clientSuggestions(cursor, register) : [], matched: true };
    }
    case 'number':
    case 'power':
      if (cursor.typed !== '') return unitSuggestions(field, cursor);
      return { items: asking.unprompted ? [] : exampleSuggestions(field), matched: true };
    case 'emission':
      return { items: exampleSuggestions(field).filter(({ text }) => text.startsWith(cursor.typed.toUpperCase())) };
    default:
      return { items: wordSuggestions(field, cursor) };
  }
}
