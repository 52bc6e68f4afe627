import type { ServerSettings } from "../config/server-settings.ts";
import { explorerRoutes } from "../explorer/routes.ts";
import type { Served } from "../watch/background-compile.ts";
import { isLoopback } from "./access.ts";
import { type Address, type Listener, listen } from "./listen.ts";
import { createRouter, type Handler } from "./router.ts";

/** Serves whichever graph is current, under the `server` settings of that graph's config. */
export function startServer(
  current: () => Served,
  address: Address,
  onError: (error: unknown) => void,
): Promise<Listener> {
  const routes = explorerRoutes(current);
  const handlerFor = (settings?: ServerSettings): Handler => {
    const allowedHosts = settings?.allowed_hosts ?? (isLoopback(address.host) ? [] : undefined);
    const { allowed_origins: allowedOrigins, limits } = settings ?? {};
    return createRouter(current, { allowedHosts, allowedOrigins, limits, onError }, routes);
  };

  let settings = current().config?.server;
  let handler = handlerFor(settings);
  return listen((request) => {
    if (settings !== current().config?.server) {
      settings = current().config?.server;
      handler = handlerFor(settings);
    }
    return handler(request);
  }, address);
}
