// Started in the network between the nodes: a way to the registry there that is as slow as the link to the manager.
import { writeFileSync } from 'node:fs';
import { startLink } from '../../test/rig/link.ts';

const [address, roundTrip, portFile] = process.argv.slice(2);
const [host, port] = address.split(':');
const link = await startLink(Number(port), Number(roundTrip), host);
writeFileSync(portFile, String(link.port));
