#!/usr/bin/env node
import { runCommand } from './command.js';

// A closed pipe, as after `| head`, must not stop the output file from being written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

process.exitCode = await runCommand(process.argv.slice(2), process);
