// The faults in a file's form, which the reader finds. They cannot be accepted, and all but one are errors.
import type { FormRule } from '../dialect/source';
import { example } from './example';
import type { Example, RuleDescription } from './rule';

const passing = example({});
const edited = (from: string, to: string): Example => ({ text: passing.text.replace(from, to) });

const FORM: Record<FormRule | 'cut-by-comment', { title: string; summary: string; checks: string; failing: Example }> =
  {
    'yaml-syntax': {
      title: 'Not valid YAML',
      summary: 'The text is not valid YAML.',
      checks:
        "A tab in an indent, an unclosed bracket or quote, a bullet for a dash, rows pasted from a spreadsheet, a second document and the like. The file's other transmitters are still checked.",
      failing: example({ antenna: '{ height: 30 m' }),
    },
    'unsupported-format': {
      title: 'Later file format',
      summary: 'The file is in a later format than this release reads.',
      checks: 'An error for a `format` above 1. Nothing else in the file is read: update the extension.',
      failing: edited('applicant:', 'format: 2\napplicant:'),
    },
    'limit-exceeded': {
      title: 'File too large',
      summary: 'The file is too large, too deeply nested, or expands too far through aliases.',
      checks: 'The file reference gives the limits. A file past one of them is refused.',
      failing: example({ antenna: `${'['.repeat(40)}${']'.repeat(40)}` }),
    },
    'unknown-key': {
      title: 'Unknown key',
      summary: 'A key is not part of the file format.',
      checks: 'An unknown key is an error, since its value went unchecked. A quick fix offers the nearest spelling.',
      failing: edited('frequency', 'frequncy'),
    },
    'duplicate-key': {
      title: 'Repeated key',
      summary: 'A key is given twice.',
      checks:
        'Only one of the two values could be checked, so the repeat is an error. Two spellings of one key count as a repeat.',
      failing: example({ EIRP: '100 W' }),
    },
    'missing-key': {
      title: 'Missing key',
      summary: 'A required key is missing.',
      checks: `The file needs \`applicant.name\`, and each transmitter needs \`name\`, \`type\`, \`frequency\`, \`site\`, and \`eirp\` or
\`power\`. A supplementary takes its main's frequency, and an inductive loop needs no power.`,
      failing: example({ eirp: undefined }),
    },
    'invalid-value': {
      title: 'Unreadable value',
      summary: 'A value cannot be read, or is not possible.',
      checks: 'The message names the cause. The rules that need the value stay quiet until it is mended.',
      failing: example({ eirp: '-5 W' }),
    },
    'duplicate-name': {
      title: 'Repeated name',
      summary: 'Two transmitters have the same name.',
      checks: 'Findings, reports and `main` refer to a transmitter by its name, so each must be unique in the file.',
      failing: example([{}, {}]),
    },
    'cut-by-comment': {
      title: 'Value cut by a comment',
      summary: 'A # in a name has made the rest of it a comment.',
      checks: `A warning for a name, a note or a path that is followed by a # and a number or a capital, as in \`Tower #2\`. YAML
reads that as \`Tower\`, which may be another transmitter. A quick fix puts it in quotation marks. If a comment is meant,
start it with a space and a word.`,
      failing: example({ name: 'Tower #2' }),
    },
  };

export const FORM_RULES: readonly RuleDescription[] = Object.entries(FORM).map(
  ([id, { title, summary, checks, failing }]) => ({
    id,
    title,
    clause: '',
    summary,
    checks,
    examples: { failing, passing },
  }),
);
