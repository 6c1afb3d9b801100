import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { newFolder, run } from './programs.ts';

/** Paths, named as DOCKER_CERT_PATH wants them. One certificate serves both as a loopback server and as a client. */
export interface Certificates {
  dir: string;
  ca: string;
  cert: string;
  key: string;
  /** Options for `tls.createServer` and `https.createServer`. */
  server: { ca: string; cert: string; key: string };
  remove(): void;
}

export async function makeCertificates(): Promise<Certificates> {
  const dir = newFolder('tls');
  const remove = () => {
    process.off('exit', remove);
    rmSync(dir, { recursive: true, force: true });
  };
  process.on('exit', remove);
  const issue = (options: string, ...extensions: string[]) => {
    const request = `req -x509 -config /dev/null -days 2 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 ${options}`;
    return run('openssl', [...request.split(' '), ...extensions.flatMap((line) => ['-addext', line])], { cwd: dir });
  };
  await issue(
    '-subj /CN=imka-test-authority -keyout ca-key.pem -out ca.pem',
    'basicConstraints=critical,CA:TRUE',
    'keyUsage=keyCertSign',
  );
  await issue(
    '-subj /CN=localhost -CA ca.pem -CAkey ca-key.pem -keyout key.pem -out cert.pem',
    'subjectAltName=DNS:localhost,DNS:manager.invalid,IP:127.0.0.1,IP:::1',
    'extendedKeyUsage=serverAuth,clientAuth',
  );
  const [ca, cert, key] = [join(dir, 'ca.pem'), join(dir, 'cert.pem'), join(dir, 'key.pem')];
  const server = { ca: readFileSync(ca, 'utf8'), cert: readFileSync(cert, 'utf8'), key: readFileSync(key, 'utf8') };
  return { dir, ca, cert, key, server, remove };
}
