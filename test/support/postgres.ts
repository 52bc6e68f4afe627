import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";

const PASSWORD = "s3cret/pass";

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs SQL on a connection of its own, and gives the rows. */
export async function sql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** Starts a PostgreSQL server of its own on loopback, with a password and TLS. Needs `pg_config`. */
export async function startPostgres() {
  const bin = execFileSync("pg_config", ["--bindir"], { encoding: "utf8" }).trim();
  const home = mkdtempSync(join(tmpdir(), "docloom-postgres-"));
  // The server refuses to run as root.
  const id = (flag: string) => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
  const user = process.getuid?.() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined;
  if (user) chownSync(home, user.uid, user.gid);
  const run = (file: string, ...args: string[]) =>
    execFileSync(file, args, { cwd: home, stdio: "pipe", ...user });

  writeFileSync(join(home, "password"), PASSWORD);
  run(
    join(bin, "initdb"),
    "-D",
    "data",
    "-U",
    "docs",
    "-A",
    "scram-sha-256",
    "--pwfile=password",
    "-E",
    "UTF8",
    "--no-sync",
  );
  const subject = [
    "-subj",
    "/CN=localhost",
    "-addext",
    "subjectAltName=DNS:localhost,IP:127.0.0.1",
  ];
  run(
    "openssl",
    "req",
    "-x509",
    "-nodes",
    "-newkey",
    "rsa:2048",
    "-keyout",
    "data/server.key",
    "-out",
    "data/server.crt",
    ...subject,
  );
  chmodSync(join(home, "data/server.key"), 0o600);

  const port = await freePort();
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c ssl=on`;
  run(join(bin, "pg_ctl"), "-D", "data", "-l", "log", "-o", settings, "-w", "start");
  return {
    url: `postgres://docs:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/postgres`,
    certificate: join(home, "data/server.crt"),
    stop() {
      run(join(bin, "pg_ctl"), "-D", "data", "-m", "immediate", "stop");
      rmSync(home, { recursive: true });
    },
  };
}
