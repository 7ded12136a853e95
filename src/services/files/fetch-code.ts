import { ContentError } from '../../tiled/problem.ts';

/** Puts a failed `import()` in words. A browser may remember the failure for as long as the page is open. */
export function fetchCode<Module>(importing: Promise<Module>): Promise<Module> {
  return importing.catch((error: unknown) => {
    // Anything else was thrown by the code itself.
    if (!(error instanceof TypeError && /module|import/i.test(error.message))) throw error;
    const message = "Part of the game's code could not be fetched. The game may have been updated.";
    throw ContentError.of({ file: 'assets', message, cure: 'Check the connection, reload the page, and Continue.' });
  });
}
