import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import manifest from '../../package.json';
import { PROJECT } from '../support/cli';

// Both are bundles whose exports an `import` cannot see.
const load = createRequire(import.meta.url);
const oniguruma = load('vscode-oniguruma');
const textmate = load('vscode-textmate');

const KINDS = {
  comment: 'comment',
  'entity.name.tag': 'key',
  'entity.name.type.anchor': 'anchor',
  'variable.other.alias': 'alias',
  'constant.numeric': 'number',
  'constant.character.escape': 'escape',
  'keyword.other.unit': 'unit',
  'keyword.control': 'header',
  'string.quoted': 'quoted',
  'string.unquoted.block': 'block',
  'string.unquoted.plain': 'text',
};

describe('the grammar', () => {
  let grammar;

  before(async () => {
    const [{ scopeName, path: file }] = manifest.contributes.grammars;
    await oniguruma.loadWASM(readFileSync(load.resolve('vscode-oniguruma/release/onig.wasm')));
    const registry = new textmate.Registry({
      onigLib: Promise.resolve(oniguruma),
      loadGrammar: async () => textmate.parseRawGrammar(readFileSync(path.join(PROJECT, file), 'utf8'), file),
    });
    grammar = await registry.loadGrammar(scopeName);
  });

  /** The text with each coloured token written as kind(token). */
  function colour(text) {
    let state = textmate.INITIAL;
    const lines = text.split('\n').map((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.map(({ startIndex, endIndex, scopes }) => {
        const kind = Object.entries(KINDS).find(([prefix]) => scopes.at(-1).startsWith(prefix))?.[1];
        const token = line.slice(startIndex, endIndex);
        return kind && token ? `${kind}(${token})` : token;
      });
    });
    return lines.map((tokens) => tokens.join('').replace(/(?<=quoted\([^)]*)\)quoted\(/g, '')).join('\n');
  }

  const cases = {
    'a key and its text': ['name: Mount Example', 'key(name): text(Mount Example)'],
    'a list item': ['  - feeder-loss: 1.5 dB', '  - key(feeder-loss): number(1.5) unit(dB)'],
    'a unit with no space': ['frequency: 148.2125MHz', 'key(frequency): number(148.2125)unit(MHz)'],
    'a unit in any case': ['eirp: 250 WATTS', 'key(eirp): number(250) unit(WATTS)'],
    'a decimal comma': ['frequency: 148,2125 MHz', 'key(frequency): number(148,2125) unit(MHz)'],
    'a negative number, which is no list item': ['latitude: -33.344', 'key(latitude): number(-33.344)'],
    'a typographic minus': ['latitude: −33.344', 'key(latitude): number(−33.344)'],
    'a licence number': ['licence: 9000123/1', 'key(licence): number(9000123/1)'],
    'a name that starts with a number': ['name: 2 Mile Hill', 'key(name): text(2 Mile Hill)'],
    'an emission designator': ['emission: 16K0F2D', 'key(emission): text(16K0F2D)'],
    'a position with colons': ['latitude: -33:17:00', 'key(latitude): number(-33:17:00)'],
    'a position with spaces': ['latitude: 33 17 00 S', 'key(latitude): number(33 17 00) unit(S)'],
    'a position with quotes, which start no string': [
      `latitude: 33°18'54"S\nname: Hill`,
      `key(latitude): number(33°18'54")unit(S)\nkey(name): text(Hill)`,
    ],
    'positions in flow style': [
      `site: { latitude: 33°18'54"S, longitude: 149°05'35"E }\nname: Hill`,
      `key(site): { key(latitude): number(33°18'54")unit(S), key(longitude): number(149°05'35")unit(E) }\nkey(name): text(Hill)`,
    ],
    'an apostrophe in a name': [
      `name: O'Neil's Hill\nbaud: 512`,
      `key(name): text(O'Neil's Hill)\nkey(baud): number(512)`,
    ],
    'a comma in block text': ['name: Roof, east [new]', 'key(name): text(Roof, east [new])'],
    'nested flow over two lines': [
      '- { antenna: { gain: 2.15 dBi }, # why\n    conditions: [secondary, other] }',
      '- { key(antenna): { key(gain): number(2.15) unit(dBi) }, comment(# why)\n    key(conditions): [text(secondary), text(other)] }',
    ],
    'a comment after a quantity': ['eirp: 250 W # measured', 'key(eirp): number(250) unit(W) comment(# measured)'],
    'a hash inside a word': ['name: Tower#2', 'key(name): text(Tower#2)'],
    'a Windows path': ['register: C:\\acma\\rrl.zip', 'key(register): text(C:\\acma\\rrl.zip)'],
    'a hash inside quotes': ['name: "Tower #2" # why', 'key(name): quoted("Tower #2") comment(# why)'],
    'an escaped quote': [`name: 'O''Neil'`, `key(name): quoted('O)escape('')quoted(Neil')`],
    'a quoted key': ['{ "baud":512 }', '{ key("baud"):number(512) }'],
    'an anchor, an alias and a merge': [
      'site: &hill { id: 1 }\n<<: *hill',
      'key(site): anchor(&hill) { key(id): number(1) }\nkey(<<): alias(*hill)',
    ],
    'a block scalar, up to the next key': [
      `  reason: >- # why\n    type: it's # kept\n\n    "open\n  baud: 512`,
      `  key(reason): header(>-) comment(# why)\nblock(    type: it's # kept)\n\nblock(    "open)\n  key(baud): number(512)`,
    ],
    'a block scalar on the first key of an item': [
      '- reason: |\n    Agreed\n  rule: harmonic',
      '- key(reason): header(|)\nblock(    Agreed)\n  key(rule): text(harmonic)',
    ],
    'an empty block scalar': ['reason: |\nrule: harmonic', 'key(reason): header(|)\nkey(rule): text(harmonic)'],
  };
  for (const [name, [text, expected]] of Object.entries(cases)) {
    it(`colours ${name}`, () => assert.equal(colour(text), expected));
  }
});
