// The one bundle that the command line and the language server share. Each part is set up only when it is first used.
export async function runCommand(): Promise<void> {
  await (await import('./main')).main();
}

export async function serveEditor(): Promise<void> {
  (await import('../lsp/server')).startServer(false);
}
