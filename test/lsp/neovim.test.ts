import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { PROJECT } from '../support/cli';
import { skipWithout } from '../support/programs';
import { extractFiles } from '../support/register-files';
import { temporaryFolder } from '../support/temporary-folder';
import { CONFLICTING, PASSING, STATIONS } from './fixture';

/** Does what the page's table says, and writes down what it sees. */
const SESSION = `
local seen = {}
local function await(what, is_ready) assert(vim.wait(20000, is_ready, 20), 'No ' .. what) end
local function shown() return vim.diagnostic.get(0) end

await('finding', function() return #shown() > 0 end)
seen.finding = shown()[1]
vim.api.nvim_win_set_cursor(0, { seen.finding.lnum + 1, seen.finding.col })

vim.lsp.buf.hover()
await('hover', function() return #vim.api.nvim_list_wins() > 1 end)
seen.hover = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2]), 0, -1, false)

vim.ui.select = function(items, _, choose) choose(items[1]) end
vim.lsp.buf.code_action()
await('fix', function() return #shown() == 0 end)

vim.lsp.codelens.refresh()
await('lens', function() return (vim.lsp.codelens.get(0)[1] or {}).command ~= nil end)
seen.lens = vim.lsp.codelens.get(0)[1].command.title

vim.fn.inputlist = function(rows)
  for _, row in ipairs(rows) do if row:find('148.2125 MHz, free', 1, true) then return tonumber(row:match('%d+')) end end
end
vim.ui.select = function(items, _, choose)
  for _, item in ipairs(items) do if item.title:find('148.2125 MHz, free', 1, true) then return choose(item) end end
end
vim.api.nvim_win_set_cursor(0, { 4, 0 })
vim.lsp.codelens.run()
await('pick', function() return vim.fn.search('148.2125', 'nw') > 0 end)

vim.cmd('write')
vim.fn.writefile({ vim.json.encode(seen) }, 'seen.json')
`;

const GAINING = `
assert(vim.wait(20000, function() return #vim.diagnostic.get(0) == 1 end, 20), 'No first finding')
vim.fn.rename('ours', 'earlier')
vim.fn.rename('later', 'ours')
local function codes() return vim.tbl_map(function(each) return each.code end, vim.diagnostic.get(0)) end
assert(vim.wait(20000, function() return vim.tbl_contains(codes(), 'reuse-distance') end, 20), 'No conflict')
vim.fn.writefile({ vim.json.encode(codes()) }, 'seen.json')
`;

async function runNeovim(session: string, files) {
  const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync(path.join(PROJECT, 'docs/neovim.md'), 'utf8'));
  const folder = temporaryFolder({
    'init.lua': setUp.replace("register = ''", "register = 'ours'"),
    'session.lua': `local ok, why = pcall(function() ${session} end)\nprint(why)\nvim.cmd(ok and 'qall!' or 'cquit')`,
    'bin/paging-licence': `#!/bin/sh\nexec "${process.execPath}" "${path.join(PROJECT, 'dist/cli.js')}" "$@"\n`,
    ...files,
  });
  chmodSync(path.join(folder, 'bin/paging-licence'), 0o755);
  const env = {
    PATH: `${path.join(folder, 'bin')}:${process.env.PATH}`,
    HOME: folder,
    PAGING_LICENCE_DATA: temporaryFolder(),
  };
  const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', 'a.paging.yaml', '-c', 'luafile session.lua'];
  await promisify(execFile)('nvim', args, { cwd: folder, env, timeout: 25_000 });

  const read = (name: string) => readFileSync(path.join(folder, name), 'utf8');
  return { read };
}

describe('Neovim, set up as its page says', () => {
  before(function () {
    skipWithout(this, 'nvim', 'sh');
  });

  it('shows a conflict and its hover, fixes it, and picks a channel from the lens', async () => {
    const { read } = await runNeovim(SESSION, {
      'a.paging.yaml': CONFLICTING,
      ...extractFiles(STATIONS, { prefix: 'ours/', fictional: true }),
    });
    const { finding, hover, lens } = JSON.parse(read('seen.json'));
    assert.deepEqual([finding.code, finding.lnum, finding.col], ['reuse-distance', 5, 15]);
    assert.match(hover.join('\n'), /Channel 40[^]*11\.1 km N/);
    assert.match(lens, /^Pass/);
    assert.equal(read('a.paging.yaml'), PASSING);
  });

  it('shows a conflict that the register gains, with no edit', async () => {
    const { read } = await runNeovim(GAINING, {
      'a.paging.yaml': CONFLICTING.replace('250 W', '501 W'),
      ...extractFiles([{ ...STATIONS[0], frequencyHz: 148_012_500 }], { prefix: 'ours/', fictional: true }),
      ...extractFiles(STATIONS, { prefix: 'later/', fictional: true }),
    });
    assert.deepEqual(JSON.parse(read('seen.json')).toSorted(), ['excess-power', 'reuse-distance']);
  });
});
