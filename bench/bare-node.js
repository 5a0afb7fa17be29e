// Prints a byte and waits: through a stream, as programs usually do, or in the least way possible.
if (process.argv[2] === 'stream') process.stdout.write('x');
else require('node:fs').writeSync(1, 'x');
setInterval(() => {}, 1e6);
