import { PREFIX } from '../dev-server/client-script.ts';
import { listenOnLoopback } from '../dev-server/listen.ts';
import { readServerOptions } from '../dev-server/options.ts';
import { openByQuery } from '../dev-server/routes/source.ts';
import { Service } from '../dev-server/service.ts';
import { LocstampError } from '../shared-loc/browser/error.ts';
import type { Invocation } from './command.ts';

export async function run({ flags, root }: Invocation): Promise<undefined> {
  const { port = '7357', origin: allowedOrigins, ...rest } = flags;
  if (!/^\d+$/.test(String(port)) || Number(port) > 65535) {
    throw new LocstampError(
      'BAD_OPTION',
      `--port takes a number up to 65535, not "${String(port)}".`,
    );
  }
  const options = readServerOptions({ ...rest, root, allowedOrigins });
  const service = new Service(options, {
    name: 'locstamp serve',
    isApart: true,
    aliases: { '/__open-in-editor': openByQuery },
  });
  const { url } = await listenOnLoopback(service.middleware, Number(port)).catch((error: Error) => {
    throw new LocstampError('CONFLICT', `Cannot listen: ${error.message}. Choose another --port.`);
  });

  service.announce();
  console.log(
    `Serving ${root} at ${url}\n\nFor the overlay, add this to your page in development, ahead of its own scripts:\n`,
  );
  console.log(`  <script type="module" src="${url}${PREFIX}client.js"></script>\n`);
  if (!allowedOrigins)
    console.log('No page is allowed in yet. Name yours: --origin http://localhost:3000');
  return undefined;
}
